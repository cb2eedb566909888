name: limit
in: query
description: Items on a page.
schema: {type: integer, minimum: 1, maximum: 10000, default: 1000}
