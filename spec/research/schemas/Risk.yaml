description: "Percents are whole numbers: 2 is 2%."
type: object
properties:
  stopLoss:
    type: object
    properties: {mode: {enum: [percent]}, value: {type: number, exclusiveMinimum: 0, maximum: 100}}
    required: [mode, value]
    additionalProperties: false
  takeProfits:
    type: array
    items:
      type: object
      properties:
        triggerPercent: {type: number, exclusiveMinimum: 0, maximum: 1000000}
        closePercent: {type: number, exclusiveMinimum: 0, maximum: 100}
        closeBasis: {enum: [initial, remaining]}
        moveStopToBreakeven: {type: boolean}
      required: [triggerPercent, closePercent]
      additionalProperties: false
    minItems: 0
    maxItems: 20
  trailingStop:
    type: object
    properties:
      distancePercent: {type: number, exclusiveMinimum: 0, maximum: 100}
      activateAfterPercent: {type: number, minimum: 0, maximum: 1000000}
    required: [distancePercent]
    additionalProperties: false
additionalProperties: false
