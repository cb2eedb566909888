description: A link that signs a user in to the console once.
type: object
additionalProperties: false
required: [url, code, expires_at]
properties:
  url: {type: string, description: The address to open.}
  code: {type: string, description: The secret part of it.}
  expires_at: {type: string, format: date-time, description: 'When it stops working, on wall time.'}
examples:
  - url: http://127.0.0.1:8080/console/#/link/kT4vQ9xB2mW7cR1nZ8dL5hY3pF6sJ0gA
    code: kT4vQ9xB2mW7cR1nZ8dL5hY3pF6sJ0gA
    expires_at: '2026-03-03T15:10:00.000Z'
