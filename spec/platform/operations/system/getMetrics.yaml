operationId: getMetrics
summary: Read metrics
description: This process's request counts, latencies and memory, and the size of the job and timer backlog.
tags: [System]
security: [{adminToken: []}]
responses:
  '200':
    description: Prometheus text format.
    content:
      text/plain:
        schema: {type: string}
        example: |
          tradefloor_requests_total{api="journal",operation="listTrades",status="200"} 42
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
