type: object
additionalProperties: false
required: [email, password]
properties:
  email: {type: string, format: email, maxLength: 254, examples: [scout@example.com]}
  password: {type: string, minLength: 8, maxLength: 200, examples: [a long walk at dawn]}
examples: [{email: scout@example.com, password: a long walk at dawn}]
