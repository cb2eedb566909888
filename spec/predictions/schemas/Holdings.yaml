type: object
additionalProperties: false
required: [cashUsd, yesShares, noShares]
properties:
  cashUsd: {type: number}
  yesShares: {type: number}
  noShares: {type: number}
examples:
  - {cashUsd: 100, yesShares: 0, noShares: 0}
