description: A contract's specification.
type: object
additionalProperties: false
required: [symbol, name, asset_type, exchange, currency, multiplier, tick_size, tick_value]
properties:
  symbol: {type: string}
  name: {type: string}
  asset_type: {$ref: AssetType.yaml}
  exchange: {type: string}
  currency: {type: string}
  multiplier: {type: number, description: Money per point for one contract or lot.}
  tick_size: {type: number}
  tick_value: {type: number}
examples:
  - symbol: MES
    name: Micro E-mini S&P 500
    asset_type: futures
    exchange: CME
    currency: USD
    multiplier: 5
    tick_size: 0.25
    tick_value: 1.25
