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
  record_id:
    type: string
    maxLength: 64
    description: The record's id, which holds the UTC day of its submission.
    examples: [dec_20260504_5e0c91ab]
  decision:
    type: object
    description: The call, as it was submitted.
    additionalProperties: false
    required: [symbol, direction, price_at_decision, time_frame]
    properties:
      symbol: {type: string, minLength: 1, maxLength: 30, description: In the market's own spelling., examples: [MSFT]}
      direction: {oneOf: [{$ref: ./Direction.yaml}, {type: "null"}]}
      price_at_decision:
        type: [number, "null"]
        description: The price that you stated, in the quote currency. Null if you stated none.
        examples: [431.2]
      time_frame: {$ref: ./TimeFrame.yaml}
  status: {$ref: ./Status.yaml}
  current_status:
    description: How the call stands now. Null unless it is in progress.
    oneOf: [{$ref: ./Interim.yaml}, {type: "null"}]
  tracking: {description: The same as `current_status`., oneOf: [{$ref: ./Interim.yaml}, {type: "null"}]}
  final_outcome:
    description: The grade. Null until the horizon has ended, and for a record that is not graded.
    oneOf: [{$ref: ./Outcome.yaml}, {type: "null"}]
  outcome: {description: The same as `final_outcome`., oneOf: [{$ref: ./Outcome.yaml}, {type: "null"}]}
  warnings: {type: array, description: What may make the figures mislead., items: {$ref: ./Warning.yaml}}
