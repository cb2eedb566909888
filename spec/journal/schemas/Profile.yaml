description: The caller.
type: object
additionalProperties: false
required: [user, plan, preferences, storage, key, rate_tier]
properties:
  user:
    type: object
    additionalProperties: false
    required: [user_id, email]
    properties:
      user_id: {type: string}
      email: {type: [string, "null"]}
  plan: {type: string}
  preferences:
    type: object
    additionalProperties: false
    required: [timezone, currency, week_start]
    properties:
      timezone: {type: string}
      currency: {type: string, description: That of the first unarchived account.}
      week_start: {type: string, enum: [monday]}
  storage: {$ref: Storage.yaml}
  key:
    type: object
    additionalProperties: false
    required: [key_id, name, scopes, expires_at]
    properties:
      key_id: {type: integer}
      name: {type: string}
      scopes: {type: array, items: {type: string}}
      expires_at: {type: [string, "null"], format: date-time}
  rate_tier: {type: string}
examples:
  - user: {user_id: 7b0e4c52-6d1f-4a38-9c55-0f2a8e61d3b4, email: trader@example.com}
    plan: pro
    preferences: {timezone: America/Chicago, currency: USD, week_start: monday}
    storage: {used_bytes: 84120, limit_bytes: 5368709120}
    key: {key_id: 6, name: Nightly sync, scopes: [read:trades, read:catalog], expires_at: null}
    rate_tier: pro
