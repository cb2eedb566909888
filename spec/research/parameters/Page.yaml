name: page
in: query
description: Counts from 1.
schema: {type: integer, minimum: 1, maximum: 1000000, default: 1}
