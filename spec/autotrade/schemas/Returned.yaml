type: object
additionalProperties: false
required: [tokenAddress, amount, signature]
properties:
  tokenAddress: {$ref: ./Mint.yaml}
  amount:
    description: In whole tokens.
    type: number
    examples: [125]
  signature: {$ref: ./Signature.yaml}
