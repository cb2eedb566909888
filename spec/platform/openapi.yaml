openapi: 3.1.0
info:
  title: Platform
  version: '1'
  summary: Users, keys, market data and the clock.
  description: |
    What the vendors do on their websites. Operator routes take the admin token; a user's own routes also take
    that user's login token. Errors are RFC 9457 problem documents.
  license: {name: MIT, identifier: MIT}
servers:
  - url: /platform
  - url: /
tags:
  - {name: System, description: Health and metrics.}
  - {name: Users, description: One user works across all the APIs.}
  - {name: Keys, description: API keys for any of the APIs.}
  - {name: Accounts, description: 'A user''s cash, terms, orders and fills on the exchange.'}
  - {name: Clock, description: The one clock that every API reads.}
  - {name: Market, description: The candles that every API trades on.}
  - {name: Events, description: 'Crashes, gaps, halts and wild spells, laid over the market.'}
  - {name: Snapshots, description: 'Saved copies of the whole world, to go back to.'}
  - {name: Predictions, description: Prediction markets and access to them.}
  - {name: Wallets, description: Paper tokens for the autotrade API.}
  - {name: Jobs, description: Background work and running strategies of any API.}
  - {name: Drills, description: Faults on demand and the request log.}
x-rate-limits:
  default:
    - {name: user, per: user, seconds: 60, limit: 1200}
  login:
    - {name: login, per: address, seconds: 60, limit: 30}
paths:
  /v1/health:
    get: {$ref: operations/system/getHealth.yaml}
  /v1/metrics:
    get: {$ref: operations/system/getMetrics.yaml}
  /v1/login:
    post: {$ref: operations/users/logIn.yaml}
  /v1/login/link:
    post: {$ref: operations/users/useLoginLink.yaml}
  /v1/logout:
    post: {$ref: operations/users/logOut.yaml}
  /v1/users:
    get: {$ref: operations/users/listUsers.yaml}
    post: {$ref: operations/users/createUser.yaml}
  /v1/users/{userId}:
    get: {$ref: operations/users/getUser.yaml}
    patch: {$ref: operations/users/updateUser.yaml}
    delete: {$ref: operations/users/deleteUser.yaml}
  /v1/users/{userId}/sessions:
    post: {$ref: operations/users/createSession.yaml}
  /v1/users/{userId}/login-links:
    post: {$ref: operations/users/createLoginLink.yaml}
  /v1/users/{userId}/overview:
    get: {$ref: operations/users/getOverview.yaml}
  /v1/users/{userId}/organisation:
    put: {$ref: operations/users/setOrganisation.yaml}
  /v1/users/{userId}/keys:
    get: {$ref: operations/keys/listKeys.yaml}
    post: {$ref: operations/keys/createKey.yaml}
  /v1/users/{userId}/keys/{keyId}:
    delete: {$ref: operations/keys/revokeKey.yaml}
  /v1/users/{userId}/jobs:
    get: {$ref: operations/jobs/listUnfinishedJobs.yaml}
  /v1/users/{userId}/jobs/{jobId}:
    get: {$ref: operations/jobs/getJob.yaml}
  /v1/users/{userId}/jobs/{jobId}/cancel:
    post: {$ref: operations/jobs/cancelJob.yaml}
  /v1/users/{userId}/backtests:
    get: {$ref: operations/backtests/listBacktests.yaml}
  /v1/users/{userId}/backtests/{jobId}:
    get: {$ref: operations/backtests/getBacktestReport.yaml}
  /v1/users/{userId}/strategies:
    get: {$ref: operations/jobs/listRunningStrategies.yaml}
  /v1/users/{userId}/strategies/{api}/{strategyId}/stop:
    post: {$ref: operations/jobs/stopStrategy.yaml}
  /v1/users/{userId}/drills:
    get: {$ref: operations/drills/listDrills.yaml}
    post: {$ref: operations/drills/createDrill.yaml}
    delete: {$ref: operations/drills/clearDrills.yaml}
  /v1/users/{userId}/drills/rejections:
    post: {$ref: operations/drills/createRejection.yaml}
  /v1/users/{userId}/requests:
    get: {$ref: operations/drills/listRequests.yaml}
  /v1/users/{userId}/accounts/{api}:
    get: {$ref: operations/accounts/getAccount.yaml}
    patch: {$ref: operations/accounts/setTerms.yaml}
  /v1/users/{userId}/accounts/{api}/orders:
    get: {$ref: operations/accounts/listOrders.yaml}
  /v1/users/{userId}/accounts/{api}/orders/{orderId}:
    delete: {$ref: operations/accounts/cancelOrder.yaml}
  /v1/users/{userId}/accounts/{api}/fills:
    get: {$ref: operations/accounts/listFills.yaml}
  /v1/wallets/{walletId}/deposits:
    post: {$ref: operations/wallets/createDeposit.yaml}
  /v1/clock:
    get: {$ref: operations/clock/getClock.yaml}
  /v1/clock/advance:
    post: {$ref: operations/clock/advanceClock.yaml}
  /v1/clock/run:
    post: {$ref: operations/clock/runClock.yaml}
  /v1/snapshots:
    get: {$ref: operations/snapshots/listSnapshots.yaml}
    post: {$ref: operations/snapshots/createSnapshot.yaml}
  /v1/snapshots/{name}:
    delete: {$ref: operations/snapshots/deleteSnapshot.yaml}
  /v1/snapshots/{name}/restore:
    post: {$ref: operations/snapshots/restoreSnapshot.yaml}
  /v1/market-events:
    get: {$ref: operations/events/listMarketEvents.yaml}
    post: {$ref: operations/events/createMarketEvent.yaml}
  /v1/market-events/{eventId}:
    delete: {$ref: operations/events/deleteMarketEvent.yaml}
  /v1/scenarios:
    get: {$ref: operations/events/listScenarios.yaml}
    post: {$ref: operations/events/stageScenario.yaml}
  /v1/candles:
    get: {$ref: operations/market/getCandles.yaml}
    post: {$ref: operations/market/importCandles.yaml}
    delete: {$ref: operations/market/deleteCandles.yaml}
  /v1/splits:
    get: {$ref: operations/market/listSplits.yaml}
    post: {$ref: operations/market/recordSplit.yaml}
  /v1/symbols:
    get: {$ref: operations/market/listSymbols.yaml}
  /v1/prediction-markets:
    post: {$ref: operations/predictions/createPredictionMarket.yaml}
  /v1/prediction-markets/{marketId}/close:
    post: {$ref: operations/predictions/closePredictionMarket.yaml}
  /v1/prediction-markets/{marketId}/resolve:
    post: {$ref: operations/predictions/resolvePredictionMarket.yaml}
  /v1/users/{userId}/predictions-account:
    patch: {$ref: operations/predictions/updatePredictionsAccount.yaml}
  /v1/users/{userId}/predictions-account/funds:
    post: {$ref: operations/predictions/fundPredictionsAccount.yaml}
components:
  securitySchemes:
    adminToken:
      type: http
      scheme: bearer
      x-credential: admin
      description: '`TRADEFLOOR_ADMIN_TOKEN`, or the token in the data folder''s `credentials.json`.'
    loginToken:
      type: http
      scheme: bearer
      bearerFormat: JWT
      x-credential: session
      description: A user's `session_token`. It lasts 24 hours of wall time.
