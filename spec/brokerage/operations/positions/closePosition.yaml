operationId: closePosition
summary: Close a position
description: Places a market order for all of it or a part. Shares that open orders hold cannot be sold.
tags: [Positions]
security: [{secretKey: []}]
x-mcp:
  everyday: true
  use: If it is refused, `cancel_order` frees the shares. `get_order` shows the fill.
parameters:
  - $ref: ../../parameters/PositionSymbol.yaml
  - name: qty
    in: query
    description: How many shares or coins to close.
    schema: {type: number, exclusiveMinimum: 0, maximum: 1000000000000000}
  - name: percentage
    in: query
    description: What percent of it to close, in place of `qty`.
    schema: {type: number, exclusiveMinimum: 0, maximum: 100}
responses:
  '200':
    description: The order that closes it.
    content:
      application/json:
        schema: {$ref: ../../schemas/Order.yaml}
        example:
          id: a6f03e59-27db-4c81-9b4e-5d1c8f7a2063
          client_order_id: c81b5f24-9a37-4e60-8d1f-73e2b6a0c549
          created_at: "2026-03-02T16:00:00.000Z"
          updated_at: "2026-03-02T16:00:00.000Z"
          submitted_at: "2026-03-02T16:00:00.000Z"
          filled_at: "2026-03-02T16:00:00.000Z"
          expired_at: null
          expires_at: "2026-03-02T21:00:00.000Z"
          canceled_at: null
          failed_at: null
          replaced_at: null
          replaced_by: null
          replaces: null
          asset_id: 57ceba61-51c9-4ec7-9e91-2903cfe2c965
          symbol: AAPL
          asset_class: us_equity
          notional: null
          qty: "10"
          filled_qty: "10"
          filled_avg_price: "241.63"
          order_class: ""
          order_type: market
          type: market
          side: sell
          position_intent: sell_to_close
          time_in_force: day
          limit_price: null
          stop_price: null
          status: filled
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
  '422': {$ref: ../../responses/Unprocessable.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
