type: object
additionalProperties: false
required: [tokenAddress, tokenSymbol, percentage]
properties:
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, examples: [JUP]}
  percentage: {$ref: ./Percent.yaml}
