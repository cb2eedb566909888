type: object
description: The answer to a key. It also comes when a key is needed, or no longer holds.
additionalProperties: false
required: [stream, data]
properties:
  stream: {type: string, enum: [authorization]}
  data:
    type: object
    additionalProperties: false
    required: [status, action]
    properties:
      status: {type: string, enum: [authorized, unauthorized]}
      action: {type: string, enum: [authenticate, listen]}
      message: {type: string, description: Why it is unauthorized., examples: [This API key has been revoked.]}
