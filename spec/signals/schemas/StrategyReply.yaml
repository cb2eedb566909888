type: object
additionalProperties: false
required: [success, strategy]
properties:
  success: {type: boolean, description: True in every reply that is not an error., examples: [true]}
  message:
    type: string
    description: Whether it is trading, for people.
    examples: [The strategy is trading on paper.]
  strategy: {$ref: Strategy.yaml, description: The strategy as it now stands.}
