name: limit
in: query
description: >-
  The greatest number of items on a page, for all symbols together. 0 means the default. A page that has read a great
  deal of history ends early, so go on until `next_page_token` is null.
schema: {type: integer, minimum: 0, maximum: 10000, default: 1000}
