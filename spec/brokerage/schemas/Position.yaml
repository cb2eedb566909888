description: What the account holds of one stock or coin, at the latest price.
type: object
additionalProperties: false
required:
  [asset_id, symbol, exchange, asset_class, asset_marginable, qty, qty_available, side, avg_entry_price, cost_basis,
   market_value, unrealized_pl, unrealized_plpc, unrealized_intraday_pl, unrealized_intraday_plpc, current_price,
   lastday_price, change_today]
properties:
  asset_id: {type: string, format: uuid, description: 'The id of the stock, or of the pair with USD.'}
  symbol: {type: string, description: 'As in `AAPL` or `BTCUSD`.'}
  exchange: {type: string, description: Where it is listed. Empty if that is not known.}
  asset_class: {type: string, enum: [us_equity, crypto], description: The kind of asset.}
  asset_marginable: {type: boolean, description: Whether it can be bought with borrowed money.}
  qty: {type: string, description: In shares or coins. Negative when short.}
  qty_available: {type: string, description: 'What open orders leave of `qty`.'}
  side: {type: string, enum: [long, short], description: Whether it gains on a rise or on a fall.}
  avg_entry_price: {type: string, description: 'In USD, before fees.'}
  cost_basis: {type: string, description: 'In USD, before fees. Negative when short.'}
  market_value: {type: string, description: In USD. Negative when short.}
  unrealized_pl: {type: string, description: 'In USD, since the entry.'}
  unrealized_plpc: {type: string, description: 'The same as a part of the cost: 0.01 is 1%.'}
  unrealized_intraday_pl:
    description: In USD, since the last day's close, or since the entry for what was opened after it.
    type: string
  unrealized_intraday_plpc: {type: string, description: The same as a part of what it was worth then.}
  current_price: {type: string, description: In USD.}
  lastday_price: {type: string, description: 'The last trading day''s close, in USD.'}
  change_today: {type: string, description: 'The change since `lastday_price`: 0.01 is 1%.'}
examples:
  - asset_id: 57ceba61-51c9-4ec7-9e91-2903cfe2c965
    symbol: AAPL
    exchange: NASDAQ
    asset_class: us_equity
    asset_marginable: true
    qty: '10'
    qty_available: '10'
    side: long
    avg_entry_price: '240'
    cost_basis: '2400'
    market_value: '2416.3'
    unrealized_pl: '16.3'
    unrealized_plpc: '0.006792'
    unrealized_intraday_pl: '16.3'
    unrealized_intraday_plpc: '0.006792'
    current_price: '241.63'
    lastday_price: '240.35'
    change_today: '0.005326'
