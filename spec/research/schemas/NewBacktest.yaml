type: object
additionalProperties: false
required: [strategyVersionId, config]
properties:
  strategyVersionId: {$ref: Id.yaml, description: The id of a ready version.}
  config: {$ref: BacktestConfig.yaml, description: "What to run it on, and on what terms."}
examples:
  - strategyVersionId: 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301
    config:
      timeframe: 4h
      signalInstrument: {symbol: BTCUSDT}
      range: {start: 6m}
      execution: {slippage: {kind: fixed, unit: bps, value: 2}}
