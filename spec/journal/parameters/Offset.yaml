name: offset
in: query
description: How many rows to skip.
schema: {type: integer, minimum: 0, maximum: 2147483647, default: 0}
