type: object
description: The older way to authenticate the stream of order events.
additionalProperties: false
required: [action, data]
properties:
  action: {type: string, enum: [authenticate], description: Marks a login in the vendor's older form.}
  data:
    type: object
    description: The credentials.
    additionalProperties: false
    required: [secret_key]
    properties:
      key_id: {type: string, maxLength: 500, description: The key's id. It may hold anything., examples: [any]}
      secret_key: {type: string, maxLength: 500, description: A brokerage key., examples: [PS4fT9...]}
