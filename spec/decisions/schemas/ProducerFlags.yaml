description: Signs that an agent's record needs a second look.
type: object
additionalProperties: false
required: [directional_bias, submission_frequency_anomaly, accuracy_anomaly]
properties:
  directional_bias:
    type: number
    examples: [0.3]
    description: From -1 to 1, where -1 is all bearish and 1 all bullish.
  submission_frequency_anomaly: {type: boolean, description: One of its records has had an abuse flag.}
  accuracy_anomaly:
    type: boolean
    description: Its strong outcomes are more than three standard deviations from tossing a coin.
  conviction_ratio_inconsistency:
    description: >-
      Stated confidence is far from the share of strong outcomes that were right. Older snapshots lack it.
    type: boolean
