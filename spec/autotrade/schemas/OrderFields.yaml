description: What every view of an order holds. Each view closes the object itself.
required:
  [id, userId, walletId, tokenAddress, tokenSymbol, type, subType, status, parentId, positionThesisId, placedBy,
   payload, triggerPriceUsd, fill, executionSummary, executionMessage, expiresAt, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml, description: The order's id.}
  userId: {$ref: ./Id.yaml, description: The id of the user who owns it.}
  walletId: {$ref: ./Id.yaml, description: The id of the wallet that it is in.}
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, description: The token's ticker., examples: [JUP]}
  type: {$ref: ./Side.yaml}
  subType:
    type: [string, 'null']
    enum: [null, take_profit, stop_loss]
    description: Set on a rung of a ladder. Otherwise null.
  status: {$ref: ./OrderStatus.yaml}
  parentId: {$ref: ./OptionalId.yaml, description: "On a rung, the id of the buy that it protects. Otherwise null."}
  positionThesisId: {$ref: ./OptionalId.yaml, description: "The id of the position that it belongs to, if any."}
  placedBy: {type: string, enum: [user, auto-trader], description: "You, or the auto-trader on your behalf."}
  payload: {$ref: ./OrderPayload.yaml}
  triggerPriceUsd:
    description: >-
      The level that it waits for, in dollars. 0 for a market order, and null until a relative trigger has a price to
      count from.
    type: [number, 'null']
    examples: [0]
  fill: {$ref: ./Fill.yaml}
  executionSummary:
    description: >-
      Why it ended unfilled: `not_enough_sol`, `not_enough_token_balance`, `no_route_found`, `amount_too_small`,
      `swap_not_supported` (too large), `expired`, `deleted`, `parent_ended`, `ladder_spent`, `position_closed` or `trader_stopped`.
      `not_enough_sol` is the vendor's word for too little to pay with, also in a wallet that pays in USDC.
    type: [string, 'null']
    examples: [null]
  executionMessage:
    description: The same in words, with the figures. For a fill at an old price, how old that was.
    type: [string, 'null']
    examples: [null]
  expiresAt: {$ref: ./OptionalTime.yaml, description: When it is archived if it has not filled. Null for never.}
  createdAt: {$ref: ./Time.yaml, description: "When it was placed, by the server's clock."}
  updatedAt: {$ref: ./Time.yaml, description: When it last changed.}
