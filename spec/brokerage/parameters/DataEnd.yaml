name: end
in: query
description: >-
  The latest `t`. A date includes that whole day. Default: the server's clock.
schema: {$ref: ../schemas/DateOrTime.yaml}
example: '2026-03-02T16:00:00Z'
