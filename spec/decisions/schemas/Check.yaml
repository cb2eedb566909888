type: object
description: "`tracking` repeats `current_status`, and `outcome` repeats `final_outcome`."
additionalProperties: false
required:
  - record_id
  - decision
  - status
  - current_status
  - tracking
  - final_outcome
  - outcome
  - warnings
properties:
  record_id: {type: string, maxLength: 64, examples: [dec_20260504_5e0c91ab]}
  decision:
    type: object
    additionalProperties: false
    required: [symbol, direction, price_at_decision, time_frame]
    properties:
      symbol: {type: string, minLength: 1, maxLength: 30, examples: [MSFT]}
      direction: {oneOf: [{$ref: ./Direction.yaml}, {type: "null"}]}
      price_at_decision: {type: [number, "null"], examples: [431.2]}
      time_frame: {$ref: ./TimeFrame.yaml}
  status: {$ref: ./Status.yaml}
  current_status: {oneOf: [{$ref: ./Interim.yaml}, {type: "null"}]}
  tracking: {oneOf: [{$ref: ./Interim.yaml}, {type: "null"}]}
  final_outcome: {oneOf: [{$ref: ./Outcome.yaml}, {type: "null"}]}
  outcome: {oneOf: [{$ref: ./Outcome.yaml}, {type: "null"}]}
  warnings: {type: array, items: {$ref: ./Warning.yaml}}
