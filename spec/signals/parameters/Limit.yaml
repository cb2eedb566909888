name: limit
in: query
description: How many to return.
schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
