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
  entry_price:
    type: [number, "null"]
    description: The market's last close at submission, in the quote currency.
    examples: [431.05]
  current_price: {type: [number, "null"], description: "Its last close now, in the quote currency.", examples: [439.7]}
  price_as_of:
    type: [string, "null"]
    format: date-time
    description: When that bar closed.
    examples: [2026-05-04T15:00:00.000Z]
  unrealized_return:
    type: [number, "null"]
    description: The call's gain so far, as a fraction of the entry.
    examples: [0.0201]
  days_elapsed: {type: integer, description: "Whole days since submission, up to the horizon.", examples: [5]}
  days_remaining: {type: integer, description: The days of the horizon that are left., examples: [9]}
  max_favorable_so_far:
    type: [number, "null"]
    description: The best gain so far, as a fraction of the entry. Never negative.
    examples: [0.026]
  max_adverse_so_far:
    type: [number, "null"]
    description: The worst gain so far, as a fraction of the entry. Never positive.
    examples: [-0.008]
  target_progress:
    type: [number, "null"]
    description: The gain as a fraction of the target's. Null without a target ahead of the entry.
    examples: [0.36]
  stop_loss_distance:
    type: [number, "null"]
    description: >-
      How far the price is from the stop, as a fraction of the entry. Negative beyond it, and null without one.
    examples: [0.056]
  source: {oneOf: [{$ref: ./Source.yaml}, {type: "null"}]}
