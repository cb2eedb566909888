type: object
description: A message was refused, or the connection is about to close.
additionalProperties: false
required: [stream, action, data]
properties:
  stream: {type: string, enum: [error]}
  action: {type: string, enum: [error]}
  data:
    type: object
    additionalProperties: false
    required: [error_message]
    properties:
      error_message: {type: string, examples: [The message is not valid JSON.]}
