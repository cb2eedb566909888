operationId: streamStocks
summary: Stream stock data
description: >-
  Authenticate, then subscribe. Entries follow the server's clock in time order, and each comes when its bar has
  closed. Frames hold JSON, or MessagePack if the handshake has `Content-Type: application/msgpack`.
security: [{secretKey: []}]
x-rate-limit: data
parameters:
  - {name: feed, in: path, required: true, description: '`iex` and `sip` are the same. `delayed_sip` is 15 minutes behind. Any other gets error 409.', schema: {type: string}, example: iex}
connections: {free: 1, pro: 20}
receives: {$ref: ../schemas/streams/MarketMessage.yaml}
sends: {$ref: ../schemas/streams/MarketFrame.yaml}
