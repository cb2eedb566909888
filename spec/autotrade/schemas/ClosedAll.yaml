type: object
additionalProperties: false
required: [successes, failures]
properties:
  successes: {type: array, items: {$ref: ./Closed.yaml}}
  failures: {type: array, items: {$ref: ./NotClosed.yaml}}
