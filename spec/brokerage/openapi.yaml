openapi: 3.1.0
info:
  title: Tradefloor Brokerage
  version: 1.0.0
  summary: A paper brokerage account for US stocks and crypto, with orders, market data and streams.
  description: >-
    Compatible with Alpaca's trading and market data APIs. On the trading routes, money and quantities are decimal
    strings. Every reply carries `X-Request-Id`. All money is paper money, and no order reaches a real market.
  license: {name: MIT, identifier: MIT}
servers: [{url: /brokerage}, {url: /}]
tags:
  - {name: Account, description: 'Cash, buying power, settings and history.'}
x-rate-limits:
  default: [{name: trading, per: user, seconds: 60, limit: 200}]
  data: [{name: market data, per: user, seconds: 60, limit: {free: 200, pro: 10000}}]
  unauthenticated: [{name: address, per: address, seconds: 60, limit: 300}]
paths:
  /v2/account/configurations:
    get: {$ref: operations/account/getConfiguration.yaml}
components:
  securitySchemes:
    secretKey:
      type: apiKey
      in: header
      name: APCA-API-SECRET-KEY
      x-credential: key
      description: A brokerage key. `APCA-API-KEY-ID` may hold anything, or be left out.
