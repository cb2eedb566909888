type: object
additionalProperties: false
required: [api, cash, held, equity, other_balances, terms, positions]
properties:
  api: {type: string, description: The API that the account is at.}
  cash:
    description: In USD; for autotrade, the wallet's USDC. With no cash check it starts at 0 and may go below.
    type: number
  held: {type: number, description: 'The part of `cash` that open orders have reserved, in USD.'}
  equity: {type: number, description: 'The cash and what the positions are worth at the latest prices, in USD.'}
  other_balances:
    description: What the account is worth in currencies that have no rate to USD. It is not part of `equity`.
    type: array
    items:
      type: object
      additionalProperties: false
      required: [currency, amount]
      properties:
        currency: {type: string, description: A currency's code or a coin's ticker.}
        amount: {type: number, description: In that currency.}
  terms: {$ref: TermChanges.yaml}
  positions:
    description: The open ones, oldest first.
    type: array
    items: {$ref: Position.yaml}
examples:
  - api: gateway
    cash: 97499.75
    held: 1200.12
    equity: 100049.75
    other_balances: []
    terms: {cash: 100000, fee_bps: 1, slippage_bps: 0, volume_share: null, hours: true}
    positions:
      - symbol: AAPL
        market: USStock
        market_symbol: AAPL
        quantity: 10
        average_price: 250
        price: 255
        point_value: 1
        unrealized_pnl: 50
        currency: USD
