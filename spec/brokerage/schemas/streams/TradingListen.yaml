type: object
description: Replaces the list of streams. An empty list stops them, and unknown names are left out of the answer.
additionalProperties: false
required: [action, data]
properties:
  action: {type: string, enum: [listen], description: Marks a choice of streams.}
  data:
    type: object
    description: What to listen to.
    additionalProperties: false
    required: [streams]
    properties:
      streams:
        type: array
        maxItems: 100
        description: They replace the socket's streams. Only `trade_updates` exists.
        items: {type: string, maxLength: 100}
        examples: [[trade_updates]]
