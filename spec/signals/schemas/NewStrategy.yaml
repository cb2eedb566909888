type: object
additionalProperties: false
required: [name, asset, entry]
properties:
  name: {type: string, minLength: 1, maxLength: 200}
  asset: {type: string, maxLength: 30, description: 'Any symbol that the market knows, crypto first.'}
  entry: {type: array, maxItems: 10, items: {$ref: Rule.yaml}}
  exit: {type: [array, 'null'], maxItems: 10, items: {$ref: Rule.yaml}}
  reward_factor: {type: number, minimum: 0.01, maximum: 1000, description: 'Default: 2, or that of `execution_config`.'}
  status: {$ref: Status.yaml, default: inactive}
  execution_config: {$ref: ExecutionConfig.yaml}
  description: {type: [string, 'null'], maxLength: 5000}
  strategy_type: {type: [string, 'null'], maxLength: 100}
  session_id: {type: [string, 'null'], maxLength: 100}
examples:
  - name: Ether pullback
    asset: ETH
    entry:
      - {name: rsi_cross_up, signal_type: TRIGGER, timeframe: 1h, params: {threshold: 40}}
      - {name: price_above_ema, signal_type: FILTER, timeframe: 4h, params: {window: 50}}
    reward_factor: 3
