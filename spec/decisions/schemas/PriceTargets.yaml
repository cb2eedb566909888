type: object
additionalProperties: false
properties:
  entry: {type: number, minimum: 1e-12, maximum: 1000000000000, examples: [431]}
  target: {type: number, minimum: 1e-12, maximum: 1000000000000, examples: [455]}
  stop_loss: {type: number, minimum: 1e-12, maximum: 1000000000000, examples: [415]}
