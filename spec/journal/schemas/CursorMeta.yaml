description: Facts about the request and the next page of trades.
type: object
additionalProperties: false
required: [request_id, rate_limit, next_cursor, has_more]
properties:
  request_id: {type: string, description: Finds the call in the request log.}
  rate_limit: {$ref: RateLimit.yaml}
  next_cursor: {type: [string, "null"], description: Send as `cursor` for the next page.}
  has_more: {type: boolean, description: Whether another page follows.}
examples:
  - request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
    next_cursor: null
    has_more: false
