description: What every view of an order holds. Each view closes the object itself.
required:
  [id, userId, walletId, tokenAddress, tokenSymbol, type, subType, status, parentId, positionThesisId, placedBy,
   payload, triggerPriceUsd, fill, executionSummary, executionMessage, expiresAt, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml}
  userId: {$ref: ./Id.yaml}
  walletId: {$ref: ./Id.yaml}
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, examples: [JUP]}
  type: {$ref: ./Side.yaml}
  subType: {type: [string, 'null'], enum: [null, take_profit, stop_loss]}
  status: {$ref: ./OrderStatus.yaml}
  parentId: {$ref: ./OptionalId.yaml}
  positionThesisId: {$ref: ./OptionalId.yaml}
  placedBy: {type: string, enum: [user, auto-trader]}
  payload: {$ref: ./OrderPayload.yaml}
  triggerPriceUsd:
    description: Null until a relative trigger has a price to count from.
    type: [number, 'null']
    examples: [0]
  fill: {$ref: ./Fill.yaml}
  executionSummary:
    description: >-
      Why it ended unfilled: `not_enough_sol`, `not_enough_token_balance`, `no_route_found`, `amount_too_small`,
      `swap_not_supported` (too large), `expired`, `deleted`, `parent_ended`, `ladder_spent`, `position_closed` or `trader_stopped`.
    type: [string, 'null']
    examples: [null]
  executionMessage:
    description: The same in words, with the figures. For a fill at an old price, how old that was.
    type: [string, 'null']
    examples: [null]
  expiresAt: {$ref: ./OptionalTime.yaml}
  createdAt: {$ref: ./Time.yaml}
  updatedAt: {$ref: ./Time.yaml}
