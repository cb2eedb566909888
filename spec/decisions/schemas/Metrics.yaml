description: What the price did over the horizon.
type: object
additionalProperties: false
required:
  - direction_correct
  - horizon_return
  - mfe
  - mae
  - entry_price
  - exit_price
  - strong_threshold
  - target_return
  - stop_return
  - target_reached
  - stop_loss_triggered
properties:
  direction_correct: {type: boolean, description: Whether the bucket is one of the correct ones.}
  horizon_return:
    type: number
    description: The price's own change, as a fraction of the entry. It is negative for a bearish call that was right.
    examples: [0.041]
  mfe:
    type: number
    description: The call's best gain on the way, as a fraction of the entry. Never negative.
    examples: [0.052]
  mae:
    type: number
    description: The call's worst gain on the way, as a fraction of the entry. Never positive.
    examples: [-0.008]
  entry_price:
    type: number
    description: The market's last close at submission, in the quote currency.
    examples: [431.05]
  exit_price:
    type: number
    description: Its last close at the horizon's end, in the quote currency, as if no split had come between.
    examples: [448.72]
  strong_threshold:
    type: number
    description: "The move that makes an outcome strong, as a fraction: 0.01 × √(`horizon_days` ÷ 5)."
    examples: [0.0167]
  target_return:
    type: [number, "null"]
    description: The call's gain at its target, as a fraction of one. Null without one.
    examples: [0.0556]
  stop_return:
    type: [number, "null"]
    description: The call's gain at its stop, as a fraction of one, and so normally negative. Null without one.
    examples: [-0.0372]
  target_reached: {type: boolean, description: The target was reached before the stop.}
  stop_loss_triggered: {type: boolean, description: The stop was reached first.}
