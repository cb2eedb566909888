openapi: 3.1.0
info:
  title: Tradefloor Gateway
  version: 1.0.0
  summary: Give an AI agent a scoped token to backtest scripts, tune them and trade on paper.
  description: Compatible with the QuantDinger Agent Gateway. All money is paper money, and scripts are compiled, never executed.
  license: {name: MIT, identifier: MIT}
servers: [{url: /gateway}, {url: /}]
tags:
  - {name: Tokens, description: What a token can see of itself.}
  - {name: Admin, description: "Issuing, revoking and auditing tokens."}
  - {name: Markets, description: Symbols and prices.}
  - {name: Backtests, description: Backtests and experiments.}
  - {name: Jobs, description: Following queued work.}
  - {name: Indicators, description: Saved scripts and how to write them.}
  - name: Strategies
    description: Scripts that trade on paper as the clock moves.
  - {name: Trading, description: Paper orders and positions.}
x-scopes:
  R: Reading markets, strategies, jobs and the portfolio.
  W: Saving scripts; creating, changing and stopping strategies.
  B: Backtests and experiments. Polling their jobs needs `R`.
  T: >-
    Orders, the kill switch and `/strategies/{id}/stop`; with `W`, starting a strategy or changing what a running one
    trades.
  N: "Nothing: no route needs it."
x-rate-limits:
  default: [{name: minute, per: key, seconds: 60, limit: key}]
  admin: [{name: admin, per: user, seconds: 60, limit: 600}]
  unauthenticated: [{name: public, per: address, seconds: 60, limit: 600}]
  login: [{name: login, per: address, seconds: 60, limit: 30}]
paths:
  /api/agent/v1/health: {get: {$ref: operations/tokens/getHealth.yaml}}
  /api/agent/v1/whoami: {get: {$ref: operations/tokens/whoami.yaml}}
  /api/auth/login: {post: {$ref: operations/admin/logIn.yaml}}
  /api/agent/v1/admin/tokens:
    post: {$ref: operations/admin/issueToken.yaml}
    get: {$ref: operations/admin/listTokens.yaml}
  /api/agent/v1/admin/tokens/{token_id}: {delete: {$ref: operations/admin/revokeToken.yaml}}
  /api/agent/v1/admin/audit: {get: {$ref: operations/admin/listAudit.yaml}}
  /api/agent/v1/markets: {get: {$ref: operations/markets/listMarkets.yaml}}
  /api/agent/v1/markets/{market}/symbols: {get: {$ref: operations/markets/searchSymbols.yaml}}
  /api/agent/v1/klines: {get: {$ref: operations/markets/getKlines.yaml}}
  /api/agent/v1/price: {get: {$ref: operations/markets/getPrice.yaml}}
  /api/agent/v1/backtests: {post: {$ref: operations/backtests/submitBacktest.yaml}}
  /api/agent/v1/experiments/regime/detect: {post: {$ref: operations/backtests/detectRegime.yaml}}
  /api/agent/v1/experiments/pipeline: {post: {$ref: operations/backtests/submitPipeline.yaml}}
  /api/agent/v1/experiments/structured-tune: {post: {$ref: operations/backtests/submitTune.yaml}}
  /api/agent/v1/experiments/ai-optimize: {post: {$ref: operations/backtests/submitOptimize.yaml}}
  /api/agent/v1/jobs: {get: {$ref: operations/jobs/listJobs.yaml}}
  /api/agent/v1/jobs/{job_id}: {get: {$ref: operations/jobs/getJob.yaml}}
  /api/agent/v1/jobs/{job_id}/stream: {get: {$ref: operations/jobs/streamJob.yaml}}
  /api/agent/v1/strategies:
    get: {$ref: operations/strategies/listStrategies.yaml}
    post: {$ref: operations/strategies/createStrategy.yaml}
  /api/agent/v1/strategies/{strategy_id}:
    get: {$ref: operations/strategies/getStrategy.yaml}
    patch: {$ref: operations/strategies/updateStrategy.yaml}
  /api/agent/v1/strategies/{strategy_id}/stop:
    post: {$ref: operations/strategies/stopStrategy.yaml}
  /api/agent/v1/runtime/overview:
    get: {$ref: operations/strategies/getRuntimeOverview.yaml}
  /api/agent/v1/indicators/authoring-contract:
    get: {$ref: operations/indicators/getAuthoringContract.yaml}
  /api/agent/v1/indicators/validate:
    post: {$ref: operations/indicators/validateIndicator.yaml}
  /api/agent/v1/indicators/link-config:
    post: {$ref: operations/indicators/linkIndicatorConfig.yaml}
  /api/agent/v1/indicators:
    post: {$ref: operations/indicators/saveIndicator.yaml}
    get: {$ref: operations/indicators/listIndicators.yaml}
  /api/agent/v1/indicators/{indicator_id}:
    get: {$ref: operations/indicators/getIndicator.yaml}
  /api/agent/v1/quick-trade/orders: {post: {$ref: operations/trading/placeOrder.yaml}}
  /api/agent/v1/quick-trade/kill-switch: {post: {$ref: operations/trading/killSwitch.yaml}}
  /api/agent/v1/portfolio/paper-orders: {get: {$ref: operations/trading/listOrders.yaml}}
  /api/agent/v1/portfolio/positions: {get: {$ref: operations/trading/listPositions.yaml}}
components:
  securitySchemes:
    agentToken:
      type: http
      scheme: bearer
      x-credential: key
      description: A `qd_agent_` token.
    loginToken:
      type: http
      scheme: bearer
      bearerFormat: JWT
      x-credential: session
      description: A login token, which makes a user the admin of their own tenant.
