type: object
additionalProperties: false
required: [tokenAddress, tokenSymbol, percentage]
properties:
  tokenAddress: {$ref: ./Mint.yaml}
  tokenSymbol: {type: string, description: The token's ticker., examples: [JUP]}
  percentage:
    $ref: ./Percent.yaml
    description: The token's part of the funds that the auto-trader manages, in percent.
