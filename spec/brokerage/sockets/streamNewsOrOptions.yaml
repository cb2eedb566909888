operationId: streamNewsOrOptions
summary: Stream news or options
description: >-
  These are out of scope. A valid key is answered with error 409, which says so.
security: [{secretKey: []}]
x-rate-limit: data
parameters:
  - {name: feed, in: path, required: true, description: '`news`, `indicative` or `opra`.', schema: {type: string}, example: news}
connections: {free: 1, pro: 20}
receives: {$ref: ../schemas/streams/MarketMessage.yaml}
sends: {$ref: ../schemas/streams/MarketFrame.yaml}
