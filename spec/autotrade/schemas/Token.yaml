type: object
additionalProperties: false
required: [address, symbol, decimals, assetClass, marketSymbol, priceUsd, source]
properties:
  address: {$ref: ./Mint.yaml}
  symbol: {type: string, examples: [JUP]}
  decimals: {type: integer, examples: [6]}
  assetClass: {type: string, examples: [native]}
  marketSymbol:
    description: The series that prices it. Import candles under this symbol.
    type: [string, 'null']
    examples: [JUP/USDT]
  priceUsd: {type: [number, 'null'], examples: [0.8]}
  source: {$ref: ./Source.yaml}
