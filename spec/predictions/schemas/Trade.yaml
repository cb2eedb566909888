type: object
additionalProperties: false
required:
  [id, idempotencyKey, marketId, action, amountUsd, slippageBps, status, filledShares, filledUsd, errorCode,
   errorMessage, submittedAt, processedAt, settledAt, failedAt, createdAt, updatedAt]
properties:
  id: {type: string, format: uuid, description: Poll the trade by this id.}
  idempotencyKey: {type: string, description: The `Idempotency-Key` that it was submitted with.}
  marketId: {type: string, description: "The market's id, as `GET /markets` lists it."}
  action: {$ref: Action.yaml}
  amountUsd: {type: number, description: "What was asked for, in mock USDC."}
  slippageBps: {type: integer, description: "How far below the quote the yield may fall, in basis points."}
  status:
    type: string
    enum: [submitted, processing, settled, failed]
    description: Final once it is `settled` or `failed`.
  filledShares: {type: [number, 'null'], description: How many shares changed hands. Null unless it settled.}
  filledUsd: {type: [number, 'null'], description: "What was paid or received, in mock USDC. Null unless it settled."}
  errorCode:
    type: [string, 'null']
    description: Why it failed, for programs. Otherwise null.
    enum: [SLIPPAGE, INSUFFICIENT_FUNDS, INSUFFICIENT_SHARES, MARKET_CLOSED, INVALID_AMOUNT, INTERRUPTED, null]
  errorMessage: {type: [string, 'null'], description: "Why it failed, for people. Otherwise null."}
  submittedAt: {type: string, format: date-time, description: "When it was accepted, by the server's clock."}
  processedAt: {type: [string, 'null'], format: date-time, description: When settling began. Null until then.}
  settledAt: {type: [string, 'null'], format: date-time, description: When it filled. Null unless it did.}
  failedAt: {type: [string, 'null'], format: date-time, description: When it failed. Null unless it did.}
  createdAt: {type: string, format: date-time, description: The same as `submittedAt`.}
  updatedAt: {type: string, format: date-time, description: When its status last changed.}
examples:
  - id: 0c8e4a17-5d92-4b3f-a6e0-72f1b9d4c385
    idempotencyKey: run-7-order-1
    marketId: fictional-lumizar-phase-3
    action: BUY_YES
    amountUsd: 25
    slippageBps: 100
    status: settled
    filledShares: 40.319492
    filledUsd: 25
    errorCode: null
    errorMessage: null
    submittedAt: '2026-03-02T14:29:51.000Z'
    processedAt: '2026-03-02T14:29:51.012Z'
    settledAt: '2026-03-02T14:29:51.020Z'
    failedAt: null
    createdAt: '2026-03-02T14:29:51.000Z'
    updatedAt: '2026-03-02T14:29:51.020Z'
