name: limit
in: query
description: How many to return.
schema: {type: integer, minimum: 1, maximum: 500, default: 50}
