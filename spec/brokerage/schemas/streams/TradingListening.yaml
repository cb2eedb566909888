type: object
description: The answer to `listen`. Every earlier event has been sent.
additionalProperties: false
required: [stream, data]
properties:
  stream: {type: string, enum: [listening], description: Marks the answer to a `listen`.}
  data:
    type: object
    description: What the socket now listens to.
    additionalProperties: false
    required: [streams]
    properties:
      streams: {type: array, description: Those of the names that exist., items: {type: string, enum: [trade_updates]}}
