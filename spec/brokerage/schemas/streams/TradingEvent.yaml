type: object
description: Something has happened to an order.
additionalProperties: false
required: [stream, data]
properties:
  stream: {type: string, enum: [trade_updates], description: Marks an event of an order.}
  data: {$ref: ../TradeUpdate.yaml}
