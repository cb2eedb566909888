value:
  code: 0
  message: ok
  data:
    user_id: 0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80
    agent_name: researcher
    scopes: [B, R, T, W]
    markets: [Crypto]
    instruments: ["*"]
    paper_only: true
    rate_limit_per_min: 600
