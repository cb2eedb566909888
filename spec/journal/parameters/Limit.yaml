name: limit
in: query
description: Rows per page.
schema: {type: integer, minimum: 1, maximum: 500, default: 100}
