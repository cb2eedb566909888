operationId: replaceOrder
summary: Replace an order
description: >-
  Ends the order and places a new one, which takes over its fills and its legs. If the new one is refused, the old one
  stays. An order that is `accepted`, or whose size is in USD, cannot be replaced.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  use: Changes a price or a size. The reply has a new id, which `get_order` takes from then on.
parameters:
  - $ref: ../../parameters/OrderId.yaml
requestBody:
  required: true
  content:
    application/json:
      schema: {$ref: ../../schemas/OrderChanges.yaml}
responses:
  '200':
    description: The new order.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
        example:
          id: e2a84d17-6c09-4b3f-8d52-91f7b0c6a3e8
          client_order_id: 5d9c3b70-1e48-4a26-b7f3-0c8e62a4d915
          created_at: "2026-03-02T15:12:00.000Z"
          updated_at: "2026-03-02T15:12:00.000Z"
          submitted_at: "2026-03-02T15:12:00.000Z"
          filled_at: null
          expired_at: null
          expires_at: "2026-03-02T21:00:00.000Z"
          canceled_at: null
          failed_at: null
          replaced_at: null
          replaced_by: null
          replaces: 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
          asset_id: 57ceba61-51c9-4ec7-9e91-2903cfe2c965
          symbol: AAPL
          asset_class: us_equity
          notional: null
          qty: "10"
          filled_qty: "0"
          filled_avg_price: null
          order_class: ""
          order_type: limit
          type: limit
          side: buy
          position_intent: buy_to_open
          time_in_force: day
          limit_price: "241"
          stop_price: null
          status: new
          extended_hours: false
          trail_percent: null
          trail_price: null
          hwm: null
          note: null
          legs: null
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '403': {$ref: ../../responses/Forbidden.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '413': {$ref: ../../responses/TooLarge.yaml}
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
