type: object
additionalProperties: false
required: [directional_bias, submission_frequency_anomaly, accuracy_anomaly]
properties:
  directional_bias:
    type: number
    examples: [0.3]
    description: From -1, all bearish, to 1, all bullish.
  submission_frequency_anomaly: {type: boolean}
  accuracy_anomaly: {type: boolean}
  conviction_ratio_inconsistency:
    description: >-
      Stated confidence is far from the share of strong outcomes that were right. Older snapshots lack it.
    type: boolean
