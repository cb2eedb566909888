type: object
additionalProperties: false
required:
  [strategy, strategyName, ownerUserId, ownerUsername, pnl, winRate, returnPct, accountValue, arenaWalletAddress,
   currentHoldings]
properties:
  strategy: {$ref: ./Id.yaml}
  strategyName: {type: string, examples: [Blue chips]}
  ownerUserId: {$ref: ./Id.yaml}
  ownerUsername: {type: string, examples: [trader-7b1e4c52]}
  pnl:
    description: In dollars, over the timeframe.
    type: number
    examples: [12.4]
  winRate:
    description: The share of its tokens, USDC aside, that gained over the timeframe; from 0 to 1.
    type: number
    examples: [0.6]
  returnPct: {type: number, examples: [7.75]}
  accountValue: {type: number, examples: [172.4]}
  arenaWalletAddress: {$ref: ./Address.yaml}
  currentHoldings: {type: array, items: {$ref: ./Holding.yaml}}
