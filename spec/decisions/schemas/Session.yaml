type: object
additionalProperties: false
required: [user_id, token, expires_at]
properties:
  user_id:
    type: string
    format: uuid
    description: The account's id.
    examples: [7c1d3f0e-5b8a-4c57-9d26-0e4f6a9b2c11]
  token:
    type: string
    description: A login token, sent as a bearer token.
    examples: [eyJhbGciOiJIUzI1NiJ9.e30.c2lnbmF0dXJl]
  expires_at:
    type: string
    format: date-time
    description: When it stops working, by wall time.
    examples: ["2026-05-05T15:00:00.000Z"]
