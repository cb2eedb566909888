type: object
description: The answer to a key. It also comes when a key is needed, or no longer holds.
additionalProperties: false
required: [stream, data]
properties:
  stream:
    type: string
    enum: [authorization]
    description: Marks the answer to a login, or to a `listen` that came before one.
  data:
    type: object
    description: The verdict.
    additionalProperties: false
    required: [status, action]
    properties:
      status: {type: string, enum: [authorized, unauthorized], description: Whether the socket may listen.}
      action: {type: string, enum: [authenticate, listen], description: The message that this answers.}
      message: {type: string, description: Why it is unauthorized., examples: [This API key has been revoked.]}
examples: [{stream: authorization, data: {status: authorized, action: authenticate}}]
