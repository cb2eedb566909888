type: object
additionalProperties: false
required: [risk_management, position_limits, volatility_settings, trading_rules, time_based_exits, backtest_defaults]
properties:
  risk_management: {$ref: ExecutionConfig.yaml}
  position_limits: {$ref: ExecutionConfig.yaml}
  volatility_settings: {$ref: ExecutionConfig.yaml}
  trading_rules: {$ref: ExecutionConfig.yaml}
  time_based_exits: {$ref: ExecutionConfig.yaml}
  backtest_defaults: {$ref: ExecutionConfig.yaml}
