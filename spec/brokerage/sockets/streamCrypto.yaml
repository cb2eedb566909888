operationId: streamCrypto
summary: Stream crypto data
description: >-
  As for stocks, at all hours. It has `orderbooks`, and none of the channels that only stock exchanges have.
security: [{secretKey: []}]
x-rate-limit: data
parameters:
  - {name: loc, in: path, required: true, description: 'The location. All have the same prices.', schema: {type: string}, example: us}
connections: {free: 1, pro: 20}
receives: {$ref: ../schemas/streams/MarketMessage.yaml}
sends: {$ref: ../schemas/streams/MarketFrame.yaml}
