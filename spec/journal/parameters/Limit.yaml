name: limit
in: query
description: How many rows a page holds, at most.
schema: {type: integer, minimum: 1, maximum: 500, default: 100}
