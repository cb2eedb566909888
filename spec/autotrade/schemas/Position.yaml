type: object
additionalProperties: false
required:
  [id, thesisId, userId, walletId, tokenAddress, tokenSymbol, status, thesis, quantity, averageEntryPrice,
   currentPrice, investedAmount, currentValue, realizedPnl, unrealizedPnl, source, entryOrders, exitOrders,
   takeProfitOrders, stopLossOrders, createdAt, updatedAt, closedAt]
properties:
  id: {$ref: ./Id.yaml, description: The position's id.}
  thesisId:
    description: The same as `id`.
    $ref: ./Id.yaml
  userId: {$ref: ./Id.yaml, description: The id of the user who owns it.}
  walletId: {$ref: ./Id.yaml, description: The id of the wallet that it is in.}
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, description: The token's ticker., examples: [JUP]}
  status: {$ref: ./PositionStatus.yaml}
  thesis:
    description: Why the auto-trader opened it.
    type: [string, 'null']
    examples: [null]
  quantity:
    description: In whole tokens.
    type: string
    examples: ['125']
  averageEntryPrice:
    type: [number, 'null']
    description: The average cost of one whole token, in dollars. Null until a buy fills.
    examples: [0.8]
  currentPrice:
    type: [number, 'null']
    description: The latest price of one whole token, in dollars. Null if there is none.
    examples: [0.84]
  investedAmount:
    description: Dollars spent on all its entries.
    type: number
    examples: [100]
  currentValue: {type: [number, 'null'], description: "`quantity` at that price, in dollars.", examples: [105]}
  realizedPnl: {type: number, description: "The profit on what has been sold, less fees, in dollars.", examples: [0]}
  unrealizedPnl: {type: [number, 'null'], description: "The profit on what is still held, in dollars.", examples: [5]}
  source: {$ref: ./Source.yaml}
  entryOrders:
    description: These four lists hold the position's latest 50 orders between them.
    type: array
    items: {$ref: ./Order.yaml}
  exitOrders: {type: array, description: Its sells that are not rungs of a ladder., items: {$ref: ./Order.yaml}}
  takeProfitOrders: {type: array, description: Its rungs that sell on a rise., items: {$ref: ./Order.yaml}}
  stopLossOrders: {type: array, description: Its rungs that sell on a fall., items: {$ref: ./Order.yaml}}
  createdAt: {$ref: ./Time.yaml, description: When its first order was placed.}
  updatedAt: {$ref: ./Time.yaml, description: When it last changed.}
  closedAt: {$ref: ./OptionalTime.yaml, description: When it ended. Null until then.}
