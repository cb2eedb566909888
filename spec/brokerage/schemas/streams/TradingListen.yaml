type: object
description: Replaces the list of streams. An empty list stops them, and unknown names are left out of the answer.
additionalProperties: false
required: [action, data]
properties:
  action: {type: string, enum: [listen]}
  data:
    type: object
    additionalProperties: false
    required: [streams]
    properties:
      streams: {type: array, maxItems: 100, items: {type: string, maxLength: 100}, examples: [[trade_updates]]}
