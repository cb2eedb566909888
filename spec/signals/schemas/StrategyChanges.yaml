type: object
additionalProperties: false
properties:
  name: {type: string, minLength: 1, maxLength: 200}
  asset: {type: string, maxLength: 30}
  description: {type: [string, 'null'], maxLength: 5000}
  rules: {$ref: Rules.yaml}
  execution_config: {$ref: ExecutionConfig.yaml}
examples:
  - {execution_config: {max_risk_per_trade: 0.005}}
