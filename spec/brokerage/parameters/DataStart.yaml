name: start
in: query
description: >-
  The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on
  the server's clock.
schema: {$ref: ../schemas/DateOrTime.yaml}
example: '2025-03-03T14:59:00Z'
