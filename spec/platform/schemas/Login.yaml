type: object
additionalProperties: false
required: [email, password]
properties:
  email: {type: string, maxLength: 254}
  password: {type: string, maxLength: 1024}
examples:
  - {email: trader@example.com, password: a-long-passphrase}
