type: object
additionalProperties: false
required:
  [id, idempotencyKey, marketId, action, amountUsd, slippageBps, status, filledShares, filledUsd, errorCode,
   errorMessage, submittedAt, processedAt, settledAt, failedAt, createdAt, updatedAt]
properties:
  id: {type: string, format: uuid}
  idempotencyKey: {type: string}
  marketId: {type: string}
  action: {$ref: Action.yaml}
  amountUsd: {type: number}
  slippageBps: {type: integer}
  status: {type: string, enum: [submitted, processing, settled, failed]}
  filledShares: {type: [number, 'null']}
  filledUsd: {type: [number, 'null']}
  errorCode:
    type: [string, 'null']
    enum: [SLIPPAGE, INSUFFICIENT_FUNDS, INSUFFICIENT_SHARES, MARKET_CLOSED, INVALID_AMOUNT, INTERRUPTED, null]
  errorMessage: {type: [string, 'null']}
  submittedAt: {type: string, format: date-time}
  processedAt: {type: [string, 'null'], format: date-time}
  settledAt: {type: [string, 'null'], format: date-time}
  failedAt: {type: [string, 'null'], format: date-time}
  createdAt: {type: string, format: date-time}
  updatedAt: {type: string, format: date-time}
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
