value:
  trades:
    - id: 0c8e4a17-5d92-4b3f-a6e0-72f1b9d4c385
      idempotencyKey: run-7-order-1
      marketId: fictional-lumizar-phase-3
      action: BUY_YES
      amountUsd: 25
      slippageBps: 100
      status: settled
      filledShares: 39.825774
      filledUsd: 25
      errorCode: null
      errorMessage: null
      submittedAt: "2026-03-02T14:29:51.000Z"
      processedAt: "2026-03-02T14:29:51.000Z"
      settledAt: "2026-03-02T14:29:51.000Z"
      failedAt: null
      createdAt: "2026-03-02T14:29:51.000Z"
      updatedAt: "2026-03-02T14:29:51.000Z"
