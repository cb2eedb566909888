type: object
description: The answer to `listen`. Every earlier event has been sent.
additionalProperties: false
required: [stream, data]
properties:
  stream: {type: string, enum: [listening]}
  data:
    type: object
    additionalProperties: false
    required: [streams]
    properties:
      streams: {type: array, items: {type: string, enum: [trade_updates]}}
