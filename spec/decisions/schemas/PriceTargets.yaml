description: The call's levels. Those of a neutral call are ignored.
type: object
additionalProperties: false
properties:
  entry:
    type: number
    minimum: 1e-12
    maximum: 1000000000000
    description: Where the agent means to enter, in the quote currency. The grade does not use it.
    examples: [431]
  target:
    type: number
    minimum: 1e-12
    maximum: 1000000000000
    description: Where it would take its profit, in the quote currency.
    examples: [455]
  stop_loss:
    type: number
    minimum: 1e-12
    maximum: 1000000000000
    description: Where it would give up, in the quote currency.
    examples: [415]
