description: The position that an entry opens.
type: object
properties:
  side: {enum: [long, short], description: A short gains when the price falls.}
  sizing:
    type: object
    description: How large it is.
    properties:
      mode: {enum: [fixed, fixed_cash, percent_equity, percent_balance], description: Sets the unit of `value`.}
      value:
        type: number
        exclusiveMinimum: 0
        maximum: 1000000000000000
        description: >-
          Units of the asset for `fixed`, the account's currency for `fixed_cash`, and otherwise a percentage up to 100.
    required: [mode, value]
    additionalProperties: false
required: [side, sizing]
additionalProperties: false
