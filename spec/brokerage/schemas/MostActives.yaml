type: object
description: The most traded stocks of the latest trading day.
additionalProperties: false
required: [most_actives, last_updated]
properties:
  most_actives: {type: array, items: {$ref: ./ActiveStock.yaml}, description: The largest volume first.}
  last_updated: {type: string, format: date-time, description: The server's clock., examples: ['2026-03-02T16:00:00Z']}
