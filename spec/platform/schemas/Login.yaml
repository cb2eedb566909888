type: object
additionalProperties: false
required: [email, password]
properties:
  email: {type: string, maxLength: 254, description: "What the user logs in with, in any case."}
  password: {type: string, maxLength: 1024, description: The user's password.}
examples:
  - {email: trader@example.com, password: a-long-passphrase}
