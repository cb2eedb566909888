type: object
additionalProperties: false
required: [success, strategy]
properties:
  success: {type: boolean, examples: [true]}
  message: {type: string, examples: [The strategy is trading on paper.]}
  strategy: {$ref: Strategy.yaml}
