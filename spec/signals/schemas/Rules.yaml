description: When a strategy buys and sells.
type: object
additionalProperties: false
properties:
  name: {type: string, maxLength: 200, description: "A label. In a reply, the strategy's name in snake case."}
  asset: {type: string, maxLength: 30, description: "The symbol that is traded, as the strategy names it."}
  entry:
    type: array
    maxItems: 10
    description: "The rules that must all hold to buy: by default one TRIGGER and one FILTER."
    items: {$ref: Rule.yaml}
  exit:
    type: [array, 'null']
    maxItems: 10
    description: The rules that must all hold to sell. Without any, only stops, targets and time limits do.
    items: {$ref: Rule.yaml}
  reward_factor:
    type: number
    minimum: 0.01
    maximum: 1000
    description: The target's distance, as a multiple of the stop's.
