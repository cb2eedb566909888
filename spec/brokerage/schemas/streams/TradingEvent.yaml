type: object
description: Something has happened to an order.
additionalProperties: false
required: [stream, data]
properties:
  stream: {type: string, enum: [trade_updates]}
  data: {$ref: ../TradeUpdate.yaml}
