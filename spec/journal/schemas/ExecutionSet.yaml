description: Every fill of a trade, 200 at most. Send at least one of the two lists; a missing one is empty.
type: object
additionalProperties: false
properties:
  entries:
    type: array
    maxItems: 200
    description: The fills that opened or added to the position.
    items: {$ref: NewExecution.yaml}
  exits:
    type: array
    maxItems: 200
    description: The fills that reduced it. The last with a time sets `realized_at`.
    items: {$ref: NewExecution.yaml}
examples:
  - entries: [{price: 5704.5, quantity: 3, execution_time: "2026-03-17T13:42:10Z"}]
    exits: [{price: 5696.5, quantity: 3, execution_time: "2026-03-17T13:58:40Z"}]
