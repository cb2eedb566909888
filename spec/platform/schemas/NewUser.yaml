type: object
additionalProperties: false
required: [email]
properties:
  email: {type: string, format: email, maxLength: 254, description: "What the user logs in with, in any case."}
  password: {type: string, minLength: 8, maxLength: 1024, description: Without one the user cannot log in by password.}
  timezone: {type: string, maxLength: 64, default: UTC, description: An IANA zone.}
  plan: {$ref: Plan.yaml, default: pro}
examples:
  - {email: trader@example.com, password: a-long-passphrase, timezone: America/Chicago}
