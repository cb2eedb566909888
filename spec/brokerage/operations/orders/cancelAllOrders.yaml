operationId: cancelAllOrders
summary: Cancel all orders
description: Cancels every open order.
tags: [Orders]
security: [{secretKey: []}]
x-mcp:
  use: Also removes the stops that protect positions. `cancel_order` cancels one.
responses:
  '207':
    description: The orders that were open.
    content:
      application/json:
        schema: {type: array, items: {$ref: ../../schemas/CancelledOrder.yaml}}
        example:
          - id: 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
            status: 200
            body:
              id: 7b0c2f1e-5a3d-4c8b-9e61-2d4f8a7c3b90
              client_order_id: dip-0412
              created_at: "2026-03-02T15:10:00.000Z"
              updated_at: "2026-03-02T15:15:00.000Z"
              submitted_at: "2026-03-02T15:10:00.000Z"
              filled_at: null
              expired_at: null
              expires_at: "2026-03-02T21:00:00.000Z"
              canceled_at: "2026-03-02T15:15:00.000Z"
              failed_at: null
              replaced_at: null
              replaced_by: null
              replaces: null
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
              limit_price: "240"
              stop_price: null
              status: canceled
              extended_hours: false
              trail_percent: null
              trail_price: null
              hwm: null
              note: null
              legs: null
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
