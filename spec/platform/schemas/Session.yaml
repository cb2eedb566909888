type: object
additionalProperties: false
required: [user_id, session_token, expires_at]
properties:
  user_id: {type: string, format: uuid, description: The id of the user who is logged in.}
  session_token: {type: string, description: "A login token, sent as a bearer token."}
  expires_at: {type: string, format: date-time, description: Wall time.}
examples:
  - user_id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837
    session_token: eyJhbGciOiJIUzI1NiJ9.e30.example
    expires_at: '2026-03-03T14:30:00.000Z'
