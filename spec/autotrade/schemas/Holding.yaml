description: Prices and values are null while the market has no closed bar for the token.
type: object
additionalProperties: false
required:
  [id, tokenAddress, tokenSymbol, chain, decimals, assetClass, totalHoldings, uiAmount, tokenUSDPrice, tokenSolPrice,
   totalUSDval, totalSolval, source, updatedAt]
properties:
  id: {$ref: ./Id.yaml}
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, examples: [JUP]}
  chain: {type: string, const: solana}
  decimals: {type: integer, examples: [6]}
  assetClass: {type: string, examples: [native]}
  totalHoldings:
    description: In base units.
    type: string
    examples: ['125000000']
  uiAmount:
    description: In whole tokens.
    type: string
    examples: ['125']
  tokenUSDPrice: {type: [string, 'null'], examples: ['0.8']}
  tokenSolPrice: {type: [string, 'null'], examples: ['0.005']}
  totalUSDval: {type: [string, 'null'], examples: ['100']}
  totalSolval: {type: [string, 'null'], examples: ['0.625']}
  source: {$ref: ./Source.yaml}
  updatedAt: {$ref: ./Time.yaml}
