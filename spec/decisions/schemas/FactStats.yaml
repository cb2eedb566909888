type: object
additionalProperties: false
required: [direction_accuracy, factor_frequency, price_target_hit_rate]
properties:
  direction_accuracy:
    type: object
    additionalProperties: false
    required:
      - evaluated_count
      - correct_count
      - incorrect_count
      - strong_correct_count
      - strong_incorrect_count
    properties:
      evaluated_count: {type: integer, examples: [32]}
      correct_count: {type: integer, examples: [19]}
      incorrect_count: {type: integer, examples: [13]}
      strong_correct_count: {type: integer, examples: [14]}
      strong_incorrect_count: {type: integer, examples: [9]}
  factor_frequency:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [factor_name, appearances, with_correct_outcome, with_incorrect_outcome]
      properties:
        factor_name: {type: string, examples: [rsi]}
        appearances: {type: integer, examples: [30]}
        with_correct_outcome: {type: integer, examples: [15]}
        with_incorrect_outcome: {type: integer, examples: [9]}
  price_target_hit_rate:
    type: object
    additionalProperties: false
    required:
      - with_target_count
      - with_stop_loss_count
      - target_reached_count
      - stop_loss_triggered_count
    properties:
      with_target_count: {type: integer, examples: [20]}
      with_stop_loss_count: {type: integer, examples: [18]}
      target_reached_count: {type: integer, examples: [8]}
      stop_loss_triggered_count: {type: integer, examples: [5]}
