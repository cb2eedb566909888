description: What came of closing one position.
type: object
additionalProperties: false
required: [symbol, status, body]
properties:
  symbol: {type: string, examples: [AAPL], description: As the position has it.}
  status: {type: integer, examples: [200], description: An HTTP status for this position alone.}
  order_id: {type: string, format: uuid, examples: [7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90], description: 'The id of the order, if one was placed.'}
  body: {oneOf: [{$ref: Order.yaml}, {$ref: Error.yaml}], description: 'The order, or why none was placed.'}
