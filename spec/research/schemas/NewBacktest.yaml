type: object
additionalProperties: false
required: [strategyVersionId, config]
properties:
  strategyVersionId: {$ref: Id.yaml, description: The id of a ready version.}
  config: {$ref: BacktestConfig.yaml, description: "What to run it on, and on what terms."}
examples:
  - strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
    config:
      timeframe: 4h
      signalInstrument: {symbol: BTCUSDT}
      range: {start: 8d}
      execution: {slippage: {kind: fixed, unit: bps, value: 2}}
