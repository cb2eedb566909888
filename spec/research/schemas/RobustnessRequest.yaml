type: object
description: The backtest must have succeeded.
additionalProperties: false
required: [sourceBacktestId]
properties:
  sourceBacktestId: {$ref: Id.yaml, description: The id of the backtest that is run again under each scenario.}
  preset: {type: string, enum: [core_v1], default: core_v1, description: The list of scenarios.}
examples:
  - {sourceBacktestId: 6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301}
