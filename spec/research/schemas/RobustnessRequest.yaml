type: object
description: The backtest must have succeeded.
additionalProperties: false
required: [sourceBacktestId]
properties:
  sourceBacktestId: {$ref: Id.yaml, description: The id of the backtest that is run again under each scenario.}
  preset: {type: string, enum: [core_v1], default: core_v1, description: The list of scenarios.}
examples:
  - {sourceBacktestId: 657f997b-e6d8-4af7-8393-aa14fe257a40}
