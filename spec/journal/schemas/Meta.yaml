description: Facts about the request.
type: object
additionalProperties: false
required: [request_id, rate_limit]
properties:
  request_id: {type: string, description: Finds the call in the request log.}
  rate_limit: {$ref: RateLimit.yaml}
examples:
  - request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
