description: How the matching calls turned out.
type: object
additionalProperties: false
required: [direction_accuracy, factor_frequency, price_target_hit_rate]
properties:
  direction_accuracy:
    type: object
    description: Over every match.
    additionalProperties: false
    required:
      - evaluated_count
      - correct_count
      - incorrect_count
      - strong_correct_count
      - strong_incorrect_count
    properties:
      evaluated_count: {type: integer, description: How many have been graded., examples: [32]}
      correct_count: {type: integer, description: "How many of those were right, strongly or weakly.", examples: [19]}
      incorrect_count: {type: integer, description: "How many were wrong, strongly or weakly.", examples: [13]}
      strong_correct_count: {type: integer, description: How many were right by at least the threshold., examples: [14]}
      strong_incorrect_count:
        type: integer
        description: How many were wrong by at least the threshold.
        examples: [9]
  factor_frequency:
    type: array
    description: The 20 commonest factors in the newest 200 matches.
    items:
      type: object
      additionalProperties: false
      required: [factor_name, appearances, with_correct_outcome, with_incorrect_outcome]
      properties:
        factor_name:
          type: string
          description: A term that the factors name, or else a factor's own text.
          examples: [rsi]
        appearances: {type: integer, description: How many records have it., examples: [30]}
        with_correct_outcome: {type: integer, description: How many of those were graded right., examples: [15]}
        with_incorrect_outcome: {type: integer, description: How many were graded wrong., examples: [9]}
  price_target_hit_rate:
    type: object
    description: Over the graded calls among the newest 200 matches.
    additionalProperties: false
    required:
      - with_target_count
      - with_stop_loss_count
      - target_reached_count
      - stop_loss_triggered_count
    properties:
      with_target_count: {type: integer, description: How many had a target., examples: [20]}
      with_stop_loss_count: {type: integer, description: How many had a stop., examples: [18]}
      target_reached_count: {type: integer, description: How many reached the target first., examples: [8]}
      stop_loss_triggered_count: {type: integer, description: How many reached the stop first., examples: [5]}
