type: object
description: A price and the size that is offered at it.
additionalProperties: false
required: [p, s]
properties:
  p: {type: number, description: 'In the pair''s quote currency.', examples: [91250.5]}
  s: {type: number, description: 'In coins.', examples: [6]}
