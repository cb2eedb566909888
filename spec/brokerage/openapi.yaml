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
  - {name: Orders, description: 'Placing, finding, replacing and cancelling orders.'}
  - {name: Positions, description: 'What the account holds, and closing it.'}
  - {name: Assets, description: The stocks and crypto pairs that can be traded.}
  - {name: Calendar, description: 'The server''s clock, and the hours of the US stock market.'}
  - {name: Stock data, description: 'Bars, and the trades, quotes and snapshots that are derived from them.'}
  - {name: Crypto data, description: 'The same for crypto pairs, with order books.'}
  - {name: Screeners, description: The day's largest moves and volumes.}
x-rate-limits:
  default: [{name: trading, per: user, seconds: 60, limit: 200}]
  data: [{name: market data, per: user, seconds: 60, limit: {free: 200, pro: 10000}}]
  unauthenticated: [{name: address, per: address, seconds: 60, limit: 300}]
paths:
  /v2/account:
    get: {$ref: operations/account/getAccount.yaml}
  /v2/account/configurations:
    get: {$ref: operations/account/getConfiguration.yaml}
    patch: {$ref: operations/account/updateConfiguration.yaml}
  /v2/account/activities:
    get: {$ref: operations/account/listActivities.yaml}
  /v2/account/activities/{activity_type}:
    get: {$ref: operations/account/listActivitiesOfType.yaml}
  /v2/account/portfolio/history:
    get: {$ref: operations/account/getPortfolioHistory.yaml}
  /v2/orders:
    post: {$ref: operations/orders/placeOrder.yaml}
    get: {$ref: operations/orders/listOrders.yaml}
    delete: {$ref: operations/orders/cancelAllOrders.yaml}
  /v2/orders:by_client_order_id:
    get: {$ref: operations/orders/getOrderByClientId.yaml}
  /v2/orders/{order_id}:
    get: {$ref: operations/orders/getOrder.yaml}
    patch: {$ref: operations/orders/replaceOrder.yaml}
    delete: {$ref: operations/orders/cancelOrder.yaml}
  /v2/positions:
    get: {$ref: operations/positions/listPositions.yaml}
    delete: {$ref: operations/positions/closeAllPositions.yaml}
  /v2/positions/{symbol_or_asset_id}:
    get: {$ref: operations/positions/getPosition.yaml}
    delete: {$ref: operations/positions/closePosition.yaml}
  /v2/assets:
    get: {$ref: operations/assets/listAssets.yaml}
  /v2/assets/{symbol_or_asset_id}:
    get: {$ref: operations/assets/getAsset.yaml}
  /v2/clock:
    get: {$ref: operations/calendar/getClock.yaml}
  /v2/calendar:
    get: {$ref: operations/calendar/getCalendar.yaml}
  /v3/clock:
    get: {$ref: operations/calendar/getMarketClocks.yaml}
  /v3/calendar/{market}:
    get: {$ref: operations/calendar/getMarketCalendar.yaml}
  /v2/stocks/bars:
    get: {$ref: operations/stocks/listStockBars.yaml}
  /v2/stocks/bars/latest:
    get: {$ref: operations/stocks/getLatestStockBars.yaml}
  /v2/stocks/{symbol}/bars:
    get: {$ref: operations/stocks/listSingleStockBars.yaml}
  /v2/stocks/{symbol}/bars/latest:
    get: {$ref: operations/stocks/getLatestStockBar.yaml}
  /v2/stocks/trades:
    get: {$ref: operations/stocks/listStockTrades.yaml}
  /v2/stocks/trades/latest:
    get: {$ref: operations/stocks/getLatestStockTrades.yaml}
  /v2/stocks/{symbol}/trades:
    get: {$ref: operations/stocks/listSingleStockTrades.yaml}
  /v2/stocks/{symbol}/trades/latest:
    get: {$ref: operations/stocks/getLatestStockTrade.yaml}
  /v2/stocks/quotes:
    get: {$ref: operations/stocks/listStockQuotes.yaml}
  /v2/stocks/quotes/latest:
    get: {$ref: operations/stocks/getLatestStockQuotes.yaml}
  /v2/stocks/{symbol}/quotes:
    get: {$ref: operations/stocks/listSingleStockQuotes.yaml}
  /v2/stocks/{symbol}/quotes/latest:
    get: {$ref: operations/stocks/getLatestStockQuote.yaml}
  /v2/stocks/snapshots:
    get: {$ref: operations/stocks/getStockSnapshots.yaml}
  /v2/stocks/{symbol}/snapshot:
    get: {$ref: operations/stocks/getStockSnapshot.yaml}
  /v2/stocks/meta/conditions/{ticktype}:
    get: {$ref: operations/stocks/getConditionCodes.yaml}
  /v2/stocks/meta/exchanges:
    get: {$ref: operations/stocks/getExchangeCodes.yaml}
  /v1beta3/crypto/{loc}/bars:
    get: {$ref: operations/crypto/listCryptoBars.yaml}
  /v1beta3/crypto/{loc}/latest/bars:
    get: {$ref: operations/crypto/getLatestCryptoBars.yaml}
  /v1beta3/crypto/{loc}/trades:
    get: {$ref: operations/crypto/listCryptoTrades.yaml}
  /v1beta3/crypto/{loc}/latest/trades:
    get: {$ref: operations/crypto/getLatestCryptoTrades.yaml}
  /v1beta3/crypto/{loc}/quotes:
    get: {$ref: operations/crypto/listCryptoQuotes.yaml}
  /v1beta3/crypto/{loc}/latest/quotes:
    get: {$ref: operations/crypto/getLatestCryptoQuotes.yaml}
  /v1beta3/crypto/{loc}/snapshots:
    get: {$ref: operations/crypto/getCryptoSnapshots.yaml}
  /v1beta3/crypto/{loc}/latest/orderbooks:
    get: {$ref: operations/crypto/getLatestOrderBooks.yaml}
  /v1beta1/screener/stocks/most-actives:
    get: {$ref: operations/screeners/getMostActives.yaml}
  /v1beta1/screener/{market_type}/movers:
    get: {$ref: operations/screeners/getMovers.yaml}
x-sockets:
  /stream: {$ref: sockets/streamTradeUpdates.yaml}
  /v2/{feed}: {$ref: sockets/streamStocks.yaml}
  /v1beta3/crypto/{loc}: {$ref: sockets/streamCrypto.yaml}
  /v1beta1/{feed}: {$ref: sockets/streamNewsOrOptions.yaml}
components:
  securitySchemes:
    secretKey:
      type: apiKey
      in: header
      name: APCA-API-SECRET-KEY
      x-credential: key
      description: A brokerage key. `APCA-API-KEY-ID` may hold anything, or be left out.
