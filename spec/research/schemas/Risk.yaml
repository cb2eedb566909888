description: "Percents are whole numbers: 2 is 2%."
type: object
properties:
  stopLoss:
    type: object
    description: Closes the whole position at a loss.
    properties:
      mode: {enum: [percent], description: There is only one.}
      value:
        type: number
        exclusiveMinimum: 0
        maximum: 100
        description: Its distance from the entry, in percent of the price.
    required: [mode, value]
    additionalProperties: false
  takeProfits:
    type: array
    description: Targets, each of which closes a part.
    items:
      type: object
      properties:
        triggerPercent:
          type: number
          exclusiveMinimum: 0
          maximum: 1000000
          description: Its distance from the entry, in percent of the price.
        closePercent:
          type: number
          exclusiveMinimum: 0
          maximum: 100
          description: How much it closes, in percent of `closeBasis`.
        closeBasis: {enum: [initial, remaining], description: "The position as it was opened, or what is left of it."}
        moveStopToBreakeven: {type: boolean, description: "Once it fills, the stop moves to the entry price."}
      required: [triggerPercent, closePercent]
      additionalProperties: false
    minItems: 0
    maxItems: 20
  trailingStop:
    type: object
    description: A stop that follows the best price.
    properties:
      distancePercent:
        type: number
        exclusiveMinimum: 0
        maximum: 100
        description: How far behind it stays, in percent of that price.
      activateAfterPercent:
        type: number
        minimum: 0
        maximum: 1000000
        description: The gain at which it starts to follow, in percent. Default at once.
    required: [distancePercent]
    additionalProperties: false
additionalProperties: false
