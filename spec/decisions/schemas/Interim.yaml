type: object
description: Returns are fractions of the market price at submission, positive when the call is winning.
additionalProperties: false
required:
  - entry_price
  - current_price
  - price_as_of
  - unrealized_return
  - days_elapsed
  - days_remaining
  - max_favorable_so_far
  - max_adverse_so_far
  - target_progress
  - stop_loss_distance
  - source
properties:
  entry_price: {type: [number, "null"], examples: [431.05]}
  current_price: {type: [number, "null"], examples: [439.7]}
  price_as_of: {type: [string, "null"], format: date-time, examples: [2026-05-04T15:00:00.000Z]}
  unrealized_return: {type: [number, "null"], examples: [0.0201]}
  days_elapsed: {type: integer, examples: [5]}
  days_remaining: {type: integer, examples: [9]}
  max_favorable_so_far: {type: [number, "null"], examples: [0.026]}
  max_adverse_so_far: {type: [number, "null"], examples: [-0.008]}
  target_progress: {type: [number, "null"], examples: [0.36]}
  stop_loss_distance: {type: [number, "null"], examples: [0.056]}
  source: {oneOf: [{$ref: ./Source.yaml}, {type: "null"}]}
