type: object
additionalProperties: false
required:
  [strategy, strategyName, ownerUserId, ownerUsername, pnl, winRate, returnPct, accountValue, arenaWalletAddress,
   currentHoldings]
properties:
  strategy: {$ref: ./Id.yaml, description: The strategy's id.}
  strategyName: {type: string, description: Its name today., examples: [Blue chips]}
  ownerUserId: {$ref: ./Id.yaml, description: The id of the user who deployed it.}
  ownerUsername: {type: string, description: Their public name., examples: [trader-7b1e4c52]}
  pnl:
    description: In dollars, over the timeframe.
    type: number
    examples: [12.4]
  winRate:
    description: The fraction of its tokens, USDC aside, that gained over the timeframe.
    type: number
    examples: [0.6]
  returnPct:
    type: number
    description: "`pnl` in percent of the value at the start plus tokens received since."
    examples: [7.75]
  accountValue: {type: number, description: "What its wallet is worth now, in dollars.", examples: [172.4]}
  arenaWalletAddress: {$ref: ./Address.yaml}
  currentHoldings:
    type: array
    description: What the wallet holds, the most valuable first.
    items: {$ref: ./Holding.yaml}
