name: end
in: query
description: >-
  The latest `t`. A date includes that whole day. Default: the server's clock.
schema: {$ref: ../schemas/DateOrTime.yaml}
example: '2025-03-03T15:00:00Z'
