value:
  code: 0
  message: ok
  data:
    - id: 17
      name: researcher
      token_prefix: qd_agent_R5azVG9s
      paper_only: true
      rate_limit_per_min: 600
      expires_at: "2026-07-05T09:00:00.000Z"
      created_at: "2026-04-06T09:00:00.000Z"
      scopes: B,R,T,W
      markets: Crypto
      instruments: "*"
      status: active
      last_used_at: "2026-05-04T14:30:00.000Z"
