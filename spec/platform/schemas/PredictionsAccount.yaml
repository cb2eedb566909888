type: object
additionalProperties: false
required: [access, tradingEnabled, cashUsd]
properties:
  access: {type: string, enum: [none, requested, approved]}
  tradingEnabled: {type: boolean}
  cashUsd: {type: number}
examples:
  - {access: approved, tradingEnabled: true, cashUsd: 100}
