type: object
description: The greeting, or the answer to a valid key.
additionalProperties: false
required: [T, msg]
properties:
  T: {type: string, enum: [success]}
  msg: {type: string, enum: [connected, authenticated]}
