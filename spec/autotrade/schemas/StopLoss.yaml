type: object
additionalProperties: false
required: [percentage, lossPercentage]
properties:
  percentage: {$ref: ./Share.yaml}
  lossPercentage:
    type: number
    minimum: 1
    maximum: 100
    description: How far below the buy's price it sells, in percent.
