type: object
description: A stock, a fund or a crypto pair.
additionalProperties: false
required: [id, class, exchange, symbol, name, status, tradable, marginable, shortable, easy_to_borrow, fractionable, attributes]
properties:
  id: {type: string, format: uuid, description: The same on every server.}
  class: {type: string, enum: [us_equity, crypto], description: The kind of asset.}
  exchange:
    type: string
    enum: [NASDAQ, NYSE, ARCA, CRYPTO, '']
    description: Where it is listed. Empty for a stock outside the catalogue.
  symbol: {type: string, description: 'A pair has a slash, as in `BTC/USD`.'}
  name: {type: string, description: 'Its name, or its symbol if the name is not known.'}
  status: {type: string, enum: [active], description: No asset is ever delisted.}
  tradable:
    type: boolean
    description: False for a pair that is not quoted in dollars, which has market data only.
  marginable: {type: boolean, description: Whether it can be bought on margin. True for stocks.}
  shortable: {type: boolean, description: Whether it can be sold short. True for stocks.}
  easy_to_borrow: {type: boolean, description: The same as `shortable`.}
  borrow_status: {type: string, enum: [easy_to_borrow], description: Stocks only. Shares to borrow never run out.}
  fractionable: {type: boolean, description: Whether an order may be for a part of a share or coin.}
  attributes:
    type: array
    items: {type: string}
    description: Always empty, since there are no options and no overnight trading.
  min_order_size: {type: string, description: 'Crypto only. The smallest order, in coins.'}
  min_trade_increment:
    type: string
    description: Crypto only. The step of an order's quantity, in coins.
  price_increment:
    type: string
    description: Crypto only. The step of an order's price, in the quote currency.
examples:
  - id: 57ceba61-51c9-4ec7-9e91-2903cfe2c965
    class: us_equity
    exchange: NASDAQ
    symbol: AAPL
    name: Apple
    status: active
    tradable: true
    marginable: true
    shortable: true
    easy_to_borrow: true
    borrow_status: easy_to_borrow
    fractionable: true
    attributes: []
