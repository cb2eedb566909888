description: Facts about the request and the size of the list.
type: object
additionalProperties: false
required: [request_id, rate_limit, total_count, has_more]
properties:
  request_id: {type: string, description: Finds the call in the request log.}
  rate_limit: {$ref: RateLimit.yaml}
  total_count: {type: integer, description: "How many rows there are, on all pages."}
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
    total_count: 1
    has_more: false
