description: Prices and values are null while the market has no closed bar for the token.
type: object
additionalProperties: false
required:
  [id, tokenAddress, tokenSymbol, chain, decimals, assetClass, totalHoldings, uiAmount, tokenUSDPrice, tokenSolPrice,
   totalUSDval, totalSolval, source, updatedAt]
properties:
  id: {$ref: ./Id.yaml, description: It stays the same for one wallet and token.}
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, description: The token's ticker., examples: [JUP]}
  chain: {type: string, const: solana, description: "Only a label, since nothing touches a chain."}
  decimals: {type: integer, description: A whole token is 10 to this power of base units., examples: [6]}
  assetClass: {type: string, description: The class that an allocation counts it under., examples: [native]}
  totalHoldings:
    description: In base units.
    type: string
    examples: ['125000000']
  uiAmount:
    description: In whole tokens.
    type: string
    examples: ['125']
  tokenUSDPrice: {type: [string, 'null'], description: "The price of one whole token, in dollars.", examples: ['0.8']}
  tokenSolPrice: {type: [string, 'null'], description: "The price of one whole token, in SOL.", examples: ['0.005']}
  totalUSDval: {type: [string, 'null'], description: "What the holding is worth, in dollars.", examples: ['100']}
  totalSolval: {type: [string, 'null'], description: "What the holding is worth, in SOL.", examples: ['0.625']}
  source: {$ref: ./Source.yaml}
  updatedAt: {$ref: ./Time.yaml, description: "When it was valued, which is now."}
