type: object
additionalProperties: false
required: [email, password]
properties:
  email:
    type: string
    format: email
    maxLength: 254
    description: The account's email, with which it logs in.
    examples: [scout@example.com]
  password:
    type: string
    minLength: 8
    maxLength: 200
    description: The account's password.
    examples: [a long walk at dawn]
examples: [{email: scout@example.com, password: a long walk at dawn}]
