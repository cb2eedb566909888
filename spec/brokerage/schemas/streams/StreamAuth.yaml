type: object
description: Authenticates any stream.
additionalProperties: false
required: [action, secret]
properties:
  action: {type: string, enum: [auth], description: Marks a login.}
  key: {type: string, maxLength: 500, description: The key's id. It may hold anything., examples: [any]}
  secret: {type: string, maxLength: 500, description: A brokerage key., examples: [PS4fT9...]}
