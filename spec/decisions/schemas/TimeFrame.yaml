type: object
description: "Days by type: day_trade 1-3, swing 4-60, position 30-120, long_term 90-365, backtest 1-3650."
additionalProperties: false
required: [type, horizon_days]
properties:
  type: {$ref: ./TimeFrameType.yaml}
  horizon_days:
    type: integer
    minimum: 1
    maximum: 3650
    description: Calendar days from submission to the grade.
    examples: [14]
