type: object
additionalProperties: false
required: [address, symbol, decimals, assetClass, marketSymbol, priceUsd, source]
properties:
  address: {$ref: ./Mint.yaml}
  symbol: {type: string, description: Its ticker., examples: [JUP]}
  decimals: {type: integer, description: A whole token is 10 to this power of base units., examples: [6]}
  assetClass: {type: string, description: The class that an allocation counts it under., examples: [native]}
  marketSymbol:
    description: The series that prices it. Import candles under this symbol.
    type: [string, 'null']
    examples: [JUP/USDT]
  priceUsd:
    type: [number, 'null']
    description: The latest price of one whole token, in dollars. Null if there is none.
    examples: [0.8]
  source: {$ref: ./Source.yaml}
