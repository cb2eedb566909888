type: object
additionalProperties: false
required: [recipient, token, amount]
properties:
  recipient: {$ref: ./Address.yaml}
  token: {$ref: ./Mint.yaml}
  amount:
    description: In whole tokens, with no more places than the token has.
    type: number
    exclusiveMinimum: 0
    maximum: 1000000000000000
  walletId:
    description: Must equal the one in the path.
    $ref: ./Id.yaml
examples:
  - recipient: 6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo
    token: So11111111111111111111111111111111111111112
    amount: 0.5
