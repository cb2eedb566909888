description: The per-minute windows of the key and of its user. The figures are null on the unlimited plan.
type: object
additionalProperties: false
required: [tier, limit, remaining, reset_at, user_ceiling, user_remaining]
properties:
  tier: {type: string}
  limit: {type: [integer, "null"]}
  remaining: {type: [integer, "null"]}
  reset_at: {type: [string, "null"], format: date-time}
  user_ceiling: {type: [integer, "null"]}
  user_remaining: {type: [integer, "null"]}
examples:
  - {tier: pro, limit: 300, remaining: 288, reset_at: "2026-03-17T20:06:00Z", user_ceiling: 900, user_remaining: 888}
