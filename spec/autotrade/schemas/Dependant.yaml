description: >-
  One rung of the ladder: its order, or why it has none.
type: object
additionalProperties: false
required: [type]
properties:
  type:
    type: string
    enum: [take_profit, stop_loss]
    description: A take-profit sells on a rise, and a stop-loss on a fall.
  order: {$ref: ./Order.yaml, description: The rung's sell order. It is a draft until the buy fills.}
  error: {type: string, description: Why the rung has no order., examples: [The wallet has 500 open orders.]}
examples:
  - type: stop_loss
    order:
      id: 0c9d5e71-6a24-4b8f-9e13-7f52a8d4c6b0
      userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      walletId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
      tokenSymbol: JUP
      type: sell
      subType: stop_loss
      status: active
      parentId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      positionThesisId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      placedBy: user
      payload:
        type: sell
        amount: {type: relative, percentage: 100}
        trigger: {type: relative, trigger: price, operator: drop, value: 10}
      triggerPriceUsd: 0.72
      fill: null
      executionSummary: null
      executionMessage: null
      expiresAt: null
      createdAt: '2026-03-02T14:30:00.000Z'
      updatedAt: '2026-03-02T14:30:00.000Z'
