name: start
in: query
description: >-
  The earliest `t`. A date begins at midnight, in New York for stocks and in UTC for crypto. Default: today's date on
  the server's clock.
schema: {$ref: ../schemas/DateOrTime.yaml}
example: '2026-03-02T15:50:00Z'
