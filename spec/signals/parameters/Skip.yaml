name: skip
in: query
description: How many to pass over.
schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}
