type: object
additionalProperties: false
required:
  [id, thesisId, userId, walletId, tokenAddress, tokenSymbol, status, thesis, quantity, averageEntryPrice,
   currentPrice, investedAmount, currentValue, realizedPnl, unrealizedPnl, source, entryOrders, exitOrders,
   takeProfitOrders, stopLossOrders, createdAt, updatedAt, closedAt]
properties:
  id: {$ref: ./Id.yaml}
  thesisId:
    description: The same as `id`.
    $ref: ./Id.yaml
  userId: {$ref: ./Id.yaml}
  walletId: {$ref: ./Id.yaml}
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, examples: [JUP]}
  status: {$ref: ./PositionStatus.yaml}
  thesis:
    description: Why the auto-trader opened it.
    type: [string, 'null']
    examples: [null]
  quantity:
    description: In whole tokens.
    type: string
    examples: ['125']
  averageEntryPrice: {type: [number, 'null'], examples: [0.8]}
  currentPrice: {type: [number, 'null'], examples: [0.84]}
  investedAmount:
    description: Dollars spent on all its entries.
    type: number
    examples: [100]
  currentValue: {type: [number, 'null'], examples: [105]}
  realizedPnl: {type: number, examples: [0]}
  unrealizedPnl: {type: [number, 'null'], examples: [5]}
  source: {$ref: ./Source.yaml}
  entryOrders:
    description: These four lists hold the position's latest 50 orders between them.
    type: array
    items: {$ref: ./Order.yaml}
  exitOrders: {type: array, items: {$ref: ./Order.yaml}}
  takeProfitOrders: {type: array, items: {$ref: ./Order.yaml}}
  stopLossOrders: {type: array, items: {$ref: ./Order.yaml}}
  createdAt: {$ref: ./Time.yaml}
  updatedAt: {$ref: ./Time.yaml}
  closedAt: {$ref: ./OptionalTime.yaml}
