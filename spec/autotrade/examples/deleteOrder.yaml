value:
  data:
    id: 1f6f1c58-42db-4401-84f6-58fa782ab218
    userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
    walletId: 20c949f1-e025-4f76-855b-9cd1de926d3a
    tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
    tokenSymbol: JUP
    type: buy
    subType: null
    status: archived
    parentId: null
    positionThesisId: 90755635-7caa-496a-8a5e-986bcac5343b
    placedBy: user
    payload:
      type: buy
      amount: {type: absolute_usd, amount: 50}
      trigger: {type: absolute, value: 0.48, operator: lte}
      execution: {}
    triggerPriceUsd: 0.48
    fill: null
    executionSummary: deleted
    executionMessage: It was deleted unfilled.
    expiresAt: null
    createdAt: "2026-03-02T14:36:00.000Z"
    updatedAt: "2026-03-02T18:07:00.000Z"
