name: limit
in: query
description: How many items a page holds, at most.
schema: {type: integer, minimum: 1, maximum: 200, default: 20}
