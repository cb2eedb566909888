type: object
description: The greeting, or the answer to a valid key.
additionalProperties: false
required: [T, msg]
properties:
  T: {type: string, enum: [success], description: Marks a step that went well.}
  msg:
    type: string
    enum: [connected, authenticated]
    description: "`connected` greets a new socket, and `authenticated` answers a good key."
