description: An order to place. A field that is null counts as left out.
type: object
additionalProperties: false
required: [symbol, side, type, time_in_force]
properties:
  symbol:
    description: A stock, a pair such as `BTC/USD`, or the id of either.
    type: string
    minLength: 1
    maxLength: 100
  qty:
    description: >-
      In shares or coins. Places after the ninth are dropped. A stock's fraction needs a simple `day` order.
    $ref: Amount.yaml
  notional:
    description: In USD, from 1, in place of `qty`. For a stock it needs a simple `day` order.
    $ref: Amount.yaml
  side: {$ref: Side.yaml, description: Whether it buys or sells.}
  type: {$ref: OrderType.yaml, description: 'Crypto takes `market`, `limit` and `stop_limit`.'}
  time_in_force: {$ref: TimeInForce.yaml}
  limit_price:
    description: In USD, for `limit` and `stop_limit`. A stock's price has two places, or four below a dollar.
    $ref: Amount.yaml
  stop_price: {$ref: Amount.yaml, description: 'In USD, for `stop` and `stop_limit`.'}
  trail_price: {$ref: Amount.yaml, description: 'For `trailing_stop`: its distance from the best price, in USD.'}
  trail_percent: {$ref: Amount.yaml, description: 'The same distance in percent, in place of `trail_price`.'}
  extended_hours:
    description: Lets a `day` or `gtc` limit order trade from 04:00 to 20:00 in New York, where there are bars.
    type: boolean
  client_order_id: {$ref: ClientOrderId.yaml, description: 'Default: a new UUID.'}
  order_class:
    description: >-
      `bracket` is an entry with a target and a stop, and `oto` an entry with one of them. `oco` is a target and a
      stop for a position that is held.
    type: string
    enum: ['', simple, bracket, oco, oto]
  take_profit: {$ref: TakeProfit.yaml, description: 'For `bracket`, `oco` and `oto`.'}
  stop_loss: {$ref: StopLoss.yaml, description: 'For `bracket`, `oco` and `oto`.'}
  position_intent:
    description: If it is given, an order that would do otherwise is refused.
    $ref: PositionIntent.yaml
examples:
  - {symbol: AAPL, qty: '10', side: buy, type: limit, limit_price: '240', time_in_force: day}
