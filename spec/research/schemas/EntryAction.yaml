type: object
properties:
  side: {enum: [long, short]}
  sizing:
    type: object
    properties:
      mode: {enum: [fixed, fixed_cash, percent_equity, percent_balance]}
      value: {type: number, exclusiveMinimum: 0, maximum: 1000000000000000}
    required: [mode, value]
    additionalProperties: false
required: [side, sizing]
additionalProperties: false
