type: object
description: A message was refused, or the connection is about to close.
additionalProperties: false
required: [stream, action, data]
properties:
  stream: {type: string, enum: [error], description: Marks an error.}
  action: {type: string, enum: [error], description: Marks an error.}
  data:
    type: object
    description: What went wrong.
    additionalProperties: false
    required: [error_message]
    properties:
      error_message: {type: string, description: "The cause, for people.", examples: [The message is not valid JSON.]}
