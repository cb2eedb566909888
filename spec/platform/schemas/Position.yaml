type: object
additionalProperties: false
required: [symbol, market, market_symbol, quantity, average_price, price, point_value, unrealized_pnl, currency]
properties:
  symbol: {type: string, description: As its API names it.}
  market: {$ref: Market.yaml}
  market_symbol: {type: [string, 'null'], description: The symbol whose bars price it. Null for a stablecoin.}
  quantity: {type: number, description: 'In shares, coins, contracts or units of the base currency. Negative when short.'}
  average_price: {type: number, description: 'Of what is held, in the quote currency and without fees.'}
  price: {type: [number, 'null'], description: 'The latest, in the quote currency. Null if the market has none.'}
  point_value: {type: number, description: 'What one unit gains when the price rises by 1, in the quote currency.'}
  unrealized_pnl: {type: number, description: 'What closing at `price` would gain before fees, in `currency`.'}
  currency: {type: string, description: 'USD, or the quote currency where the market has no rate for it.'}
