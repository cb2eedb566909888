description: What became of each position.
type: object
additionalProperties: false
required: [successes, failures]
properties:
  successes: {type: array, description: Those that were closed., items: {$ref: ./Closed.yaml}}
  failures:
    type: array
    description: Those that were left as they were, each with the reason.
    items: {$ref: ./NotClosed.yaml}
