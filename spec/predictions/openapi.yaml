openapi: 3.1.0
info:
  title: Tradefloor Predictions
  version: 1.0.0
  summary: Quote and trade YES and NO shares against an automated market maker, in mock USDC.
  description: >-
    Compatible with the Endpoint Arena trading API. Prices are probabilities, and a winning share pays 1 mock USDC.
    Money and shares have six decimals. Every reply carries `X-Request-Id`. No real money is involved.
  license: {name: MIT, identifier: MIT}
servers: [{url: /predictions}, {url: /}]
tags:
  - {name: Account, description: 'Cash, readiness and positions.'}
  - {name: Markets, description: Questions that resolve to YES or NO.}
  - {name: Trades, description: 'Quotes, and trades that settle in the background.'}
x-rate-limits:
  default: [{name: key, per: key, seconds: 60, limit: 6000}]
  unauthenticated: [{name: address, per: address, seconds: 60, limit: 300}]
paths:
  /api/v1/account:
    get: {$ref: operations/account/getAccount.yaml}
  /api/v1/positions:
    get: {$ref: operations/account/listPositions.yaml}
  /api/v1/markets:
    get: {$ref: operations/markets/listMarkets.yaml}
  /api/v1/markets/{identifier}:
    get: {$ref: operations/markets/getMarket.yaml}
  /api/v1/markets/{identifier}/history:
    get: {$ref: operations/markets/getPriceHistory.yaml}
  /api/v1/quote:
    post: {$ref: operations/trades/quoteTrade.yaml}
  /api/v1/trades:
    get: {$ref: operations/trades/listTrades.yaml}
    post: {$ref: operations/trades/submitTrade.yaml}
  /api/v1/trades/{tradeId}:
    get: {$ref: operations/trades/getTrade.yaml}
components:
  securitySchemes:
    bearerKey: {type: http, scheme: bearer, x-credential: key, description: An `ea_s4_` key.}
