description: A contract's specification.
type: object
additionalProperties: false
required: [symbol, name, asset_type, exchange, currency, multiplier, tick_size, tick_value]
properties:
  symbol: {type: string, description: "A future's root, with no month, or a pair."}
  name: {type: string, description: Its full name.}
  asset_type: {$ref: AssetType.yaml}
  exchange: {type: string, description: Where it trades. `FOREX` for a pair.}
  currency: {type: string, description: What `multiplier` and `tick_value` are in.}
  multiplier:
    type: number
    description: What a move of one point makes on one contract or standard lot, in `currency`.
  tick_size: {type: number, description: "The smallest step of the price, in points. For a pair, a pip."}
  tick_value: {type: number, description: "What one tick is worth on one contract or standard lot, in `currency`."}
examples:
  - symbol: MES
    name: Micro E-mini S&P 500
    asset_type: futures
    exchange: CME
    currency: USD
    multiplier: 5
    tick_size: 0.25
    tick_value: 1.25
