type: object
additionalProperties: false
required: [user, wallets]
properties:
  user: {$ref: ./User.yaml, description: The account that the wallets belong to.}
  wallets:
    description: The signing wallet, then the trading wallet.
    type: array
    items: {$ref: ./Wallet.yaml}
