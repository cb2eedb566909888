description: The caller.
type: object
additionalProperties: false
required: [user, plan, preferences, storage, key, rate_tier]
properties:
  user:
    type: object
    description: Who owns the key.
    additionalProperties: false
    required: [user_id, email]
    properties:
      user_id: {type: string, description: The same id on every API.}
      email: {type: [string, "null"], description: Null for a user who has none.}
  plan: {type: string, description: The user's plan on this server.}
  preferences:
    type: object
    description: How days and money are read.
    additionalProperties: false
    required: [timezone, currency, week_start]
    properties:
      timezone: {type: string, description: "The IANA zone in which days, `from` and `to` are read."}
      currency: {type: string, description: That of the first unarchived account.}
      week_start: {type: string, enum: [monday], description: It cannot be changed.}
  storage: {$ref: Storage.yaml}
  key:
    type: object
    description: The key that made this call.
    additionalProperties: false
    required: [key_id, name, scopes, expires_at]
    properties:
      key_id: {type: integer, description: The key's id.}
      name: {type: string, description: The name that it was issued under.}
      scopes: {type: array, description: What it may do., items: {type: string}}
      expires_at:
        type: [string, "null"]
        format: date-time
        description: When it stops working, by the server's clock. Null for never.
  rate_tier: {type: string, description: The tier that sets this API's limits.}
examples:
  - user: {user_id: 7b0e4c52-6d1f-4a38-9c55-0f2a8e61d3b4, email: trader@example.com}
    plan: pro
    preferences: {timezone: America/Chicago, currency: USD, week_start: monday}
    storage: {used_bytes: 84120, limit_bytes: 5368709120}
    key: {key_id: 6, name: Nightly sync, scopes: [read:trades, read:catalog], expires_at: null}
    rate_tier: pro
