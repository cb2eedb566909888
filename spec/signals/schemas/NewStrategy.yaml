type: object
additionalProperties: false
required: [name, asset, entry]
properties:
  name: {type: string, minLength: 1, maxLength: 200, description: What lists and the journal call the strategy.}
  asset: {type: string, maxLength: 30, description: 'Any symbol that the market knows, crypto first.'}
  entry:
    type: array
    maxItems: 10
    description: "The rules that must all hold to buy: by default one TRIGGER and one FILTER."
    items: {$ref: Rule.yaml}
  exit:
    type: [array, 'null']
    maxItems: 10
    description: The rules that must all hold to sell. Without any, only stops, targets and time limits do.
    items: {$ref: Rule.yaml}
  reward_factor:
    type: number
    minimum: 0.01
    maximum: 1000
    description: The target's distance, as a multiple of the stop's. Default 2, or that of `execution_config`.
  status: {$ref: Status.yaml, default: inactive}
  execution_config: {$ref: ExecutionConfig.yaml}
  description: {type: [string, 'null'], maxLength: 5000, description: Your own notes on it.}
  strategy_type: {type: [string, 'null'], maxLength: 100, description: Your own label. It has no effect.}
  session_id: {type: [string, 'null'], maxLength: 100, description: Your own reference. It has no effect.}
examples:
  - name: Ether pullback
    asset: ETH
    entry:
      - {name: rsi_cross_up, signal_type: TRIGGER, timeframe: 1h, params: {threshold: 40}}
      - {name: price_above_ema, signal_type: FILTER, timeframe: 4h, params: {window: 50}}
    reward_factor: 3
