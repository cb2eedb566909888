description: The per-minute windows of the key and of its user. The figures are null on the unlimited plan.
type: object
additionalProperties: false
required: [tier, limit, remaining, reset_at, user_ceiling, user_remaining]
properties:
  tier: {type: string, description: The tier that sets the limits.}
  limit: {type: [integer, "null"], description: How many requests the key may make in a minute.}
  remaining: {type: [integer, "null"], description: How many of those are left.}
  reset_at:
    type: [string, "null"]
    format: date-time
    description: When every request now in the key's window will have left it, in UTC by wall time.
  user_ceiling: {type: [integer, "null"], description: How many requests all of the user's keys may make in a minute.}
  user_remaining: {type: [integer, "null"], description: How many of those are left.}
examples:
  - {tier: pro, limit: 300, remaining: 288, reset_at: "2026-03-17T20:06:00Z", user_ceiling: 900, user_remaining: 888}
