operationId: cancelOrder
summary: Cancel an order
description: Cancels what has not filled of one order, and its children that have not woken. One that has finished is a 409.
tags: [Accounts]
security: [{adminToken: []}, {loginToken: []}]
parameters:
  - $ref: ../../parameters/UserId.yaml
  - $ref: ../../parameters/AccountApi.yaml
  - name: orderId
    in: path
    required: true
    description: The order's id. The gateway's `order_uid` is the same without dashes, and works too.
    schema: {type: string, pattern: '^[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}$'}
    example: 9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6
responses:
  '200':
    description: The cancelled order.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
        example:
          id: 9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6
          symbol: AAPL
          market: USStock
          market_symbol: AAPL
          side: buy
          type: limit
          time_in_force: gtc
          quantity: 5
          notional: null
          limit_price: 240
          stop_price: null
          status: cancelled
          reason: cancelled
          note: Cancelled through /platform.
          filled_quantity: 0
          average_price: null
          fees: 0
          parent_id: null
          expires_at: null
          created_at: "2026-03-02T15:10:00.000Z"
          updated_at: "2026-03-02T15:25:00.000Z"
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '409': {$ref: ../../responses/Conflict.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
