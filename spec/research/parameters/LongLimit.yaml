name: limit
in: query
description: How many items a page holds, at most.
schema: {type: integer, minimum: 1, maximum: 10000, default: 1000}
