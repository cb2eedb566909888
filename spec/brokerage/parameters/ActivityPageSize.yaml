name: page_size
in: query
description: >-
  How many to return. Default: 100, or with `date` up to 10,000.
schema: {type: integer, minimum: 1, maximum: 100}
