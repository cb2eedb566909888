description: One order that was cancelled.
type: object
additionalProperties: false
required: [id, status, body]
properties:
  id: {type: string, format: uuid, examples: [7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90], description: The id of the order.}
  status: {type: integer, const: 200, description: An HTTP status for this order alone.}
  body: {$ref: Order.yaml, description: The order.}
