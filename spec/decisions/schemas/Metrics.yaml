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
  direction_correct: {type: boolean}
  horizon_return: {type: number, examples: [0.041]}
  mfe: {type: number, examples: [0.052]}
  mae: {type: number, examples: [-0.008]}
  entry_price: {type: number, examples: [431.05]}
  exit_price: {type: number, examples: [448.72]}
  strong_threshold: {type: number, examples: [0.0167]}
  target_return: {type: [number, "null"], examples: [0.0556]}
  stop_return: {type: [number, "null"], examples: [-0.0372]}
  target_reached: {type: boolean}
  stop_loss_triggered: {type: boolean}
