type: object
additionalProperties: false
properties:
  name: {type: string, minLength: 1, maxLength: 200, description: What lists and the journal call the strategy.}
  asset: {type: string, maxLength: 30, description: Another symbol to trade. A change closes its positions.}
  description: {type: [string, 'null'], maxLength: 5000, description: Your own notes on it.}
  rules: {$ref: Rules.yaml}
  execution_config: {$ref: ExecutionConfig.yaml}
examples:
  - {execution_config: {max_risk_per_trade: 0.005}}
