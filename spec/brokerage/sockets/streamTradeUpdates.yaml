operationId: streamTradeUpdates
summary: Stream the account's order events
description: >-
  Authenticate, then listen to `trade_updates`. Every event from the answer on is sent once, in order. Frames are
  binary. They hold JSON, or MessagePack if the handshake has `Content-Type: application/msgpack`.
security: [{secretKey: []}]
connections: {free: 20, pro: 20}
receives: {$ref: ../schemas/streams/TradingMessage.yaml}
sends: {$ref: ../schemas/streams/TradingFrame.yaml}
