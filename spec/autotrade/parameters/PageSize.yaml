name: pageSize
in: query
description: Items on a page.
schema: {type: integer, minimum: 1, maximum: 100, default: 25}
