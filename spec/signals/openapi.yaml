openapi: 3.1.0
info:
  title: Tradefloor Signals
  version: 1.0.0
  summary: Build long strategies from named signals, backtest them, and let them trade on paper.
  description: >-
    Compatible with the Mangrove Strategies API. A strategy enters when its TRIGGER and its FILTER both hold, and leaves
    by its exit rules, stop, target or time limit. All trading is on paper, also in the status `live`.
  license: {name: MIT, identifier: MIT}
servers: [{url: /signals}, {url: /}]
tags:
  - {name: Strategies, description: An organisation can read its members' strategies; only the owner can change one.}
  - {name: Signals, description: The named conditions that rules are made of.}
  - {name: Execution, description: What strategies have done on paper.}
  - {name: Backtests, description: A stored or inline strategy on past bars.}
  - {name: Market, description: Prices from the shared market.}
  - {name: Keys, description: The caller's API keys.}
  - {name: Config, description: The default execution settings.}
x-rate-limits:
  default: [{name: key, per: key, seconds: 60, limit: {free: 300, pro: 1200}}]
  unauthenticated: [{name: address, per: address, seconds: 60, limit: 300}]
paths:
  /api/v1/strategies:
    get: {$ref: operations/strategies/listStrategies.yaml}
    post: {$ref: operations/strategies/createStrategy.yaml}
  /api/v1/strategies/{strategy_id}:
    get: {$ref: operations/strategies/getStrategy.yaml}
    put: {$ref: operations/strategies/updateStrategy.yaml}
    delete: {$ref: operations/strategies/deleteStrategy.yaml}
  /api/v1/strategies/{strategy_id}/status:
    patch: {$ref: operations/strategies/updateStrategyStatus.yaml}
  /api/v1/strategies/{strategy_id}/execution-state:
    patch: {$ref: operations/strategies/updateExecutionState.yaml}
  /api/v1/strategies/{strategy_id}/archive:
    post: {$ref: operations/strategies/archiveStrategy.yaml}
  /api/v1/strategies/{strategy_id}/unarchive:
    post: {$ref: operations/strategies/unarchiveStrategy.yaml}
  /api/v1/signals:
    get: {$ref: operations/signals/listSignals.yaml}
  /api/v1/signals/search:
    post: {$ref: operations/signals/searchSignals.yaml}
  /api/v1/signals/match:
    post: {$ref: operations/signals/matchSignals.yaml}
  /api/v1/signals/{name}:
    get: {$ref: operations/signals/getSignal.yaml}
  /api/v1/signals/{name}/evaluate:
    post: {$ref: operations/signals/evaluateSignal.yaml}
  /api/v1/execution/evaluate:
    post: {$ref: operations/execution/evaluateInlineStrategy.yaml}
  /api/v1/execution/evaluate/bulk:
    post: {$ref: operations/execution/evaluateStrategies.yaml}
  /api/v1/execution/evaluate/{strategy_id}:
    post: {$ref: operations/execution/evaluateStrategy.yaml}
  /api/v1/execution/portfolio:
    get: {$ref: operations/execution/getPortfolio.yaml}
  /api/v1/execution/positions:
    get: {$ref: operations/execution/listPositions.yaml}
  /api/v1/execution/positions/{position_id}:
    get: {$ref: operations/execution/getPosition.yaml}
  /api/v1/execution/accounts:
    get: {$ref: operations/accounts/listAccounts.yaml}
    post: {$ref: operations/accounts/createAccount.yaml}
  /api/v1/execution/accounts/{account_id}:
    get: {$ref: operations/accounts/getAccount.yaml}
    put: {$ref: operations/accounts/updateAccount.yaml}
  /api/v1/execution/trades:
    get: {$ref: operations/execution/listTrades.yaml}
  /api/v2/backtests:
    post: {$ref: operations/backtests/submitBacktest.yaml}
  /api/v2/backtests/{backtest_id}/status:
    get: {$ref: operations/backtests/getBacktestStatus.yaml}
  /api/v1/backtesting/backtest:
    post: {$ref: operations/backtests/runBacktest.yaml}
  /api/v1/backtests/bulk:
    post: {$ref: operations/backtests/runBacktests.yaml}
  /api/v1/backtests/{backtest_id}:
    get: {$ref: operations/backtests/getBacktest.yaml}
  /api/v1/backtests/{backtest_id}/trades:
    get: {$ref: operations/backtests/getBacktestTrades.yaml}
  /api/v1/backtests/{backtest_id}/archive:
    post: {$ref: operations/backtests/archiveBacktest.yaml}
  /api/v1/backtests/{backtest_id}/unarchive:
    post: {$ref: operations/backtests/unarchiveBacktest.yaml}
  /api/v1/auth/api-keys:
    get: {$ref: operations/keys/listApiKeys.yaml}
    post: {$ref: operations/keys/createApiKey.yaml}
  /api/v1/auth/api-keys/{key_id}:
    delete: {$ref: operations/keys/revokeApiKey.yaml}
  /api/v1/crypto-assets/market-data/{symbol}:
    get: {$ref: operations/market/getMarketData.yaml}
  /api/v1/crypto-assets/global-market:
    get: {$ref: operations/market/getGlobalMarket.yaml}
  /api/v1/config/trading-defaults:
    get: {$ref: operations/config/getTradingDefaults.yaml}
  /api/v1/config/execution-defaults:
    get: {$ref: operations/config/getExecutionDefaults.yaml}
components:
  securitySchemes:
    key: {type: http, scheme: bearer, x-credential: key, description: A `local_` key.}
    login: {type: http, scheme: bearer, bearerFormat: JWT, x-credential: session, description: A login token.}
