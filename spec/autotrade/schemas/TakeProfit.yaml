type: object
additionalProperties: false
required: [percentage, profitPercentage]
properties:
  percentage: {$ref: ./Share.yaml}
  profitPercentage:
    type: number
    exclusiveMinimum: 0
    maximum: 1000000
    description: How far above the buy's price it sells, in percent.
