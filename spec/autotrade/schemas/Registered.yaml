description: The new user, with their wallets and key.
type: object
additionalProperties: false
required: [user, wallets, apiKey]
properties:
  user: {$ref: ./User.yaml, description: The account that the wallets belong to.}
  wallets:
    description: The signing wallet, then the trading wallet.
    type: array
    items: {$ref: ./Wallet.yaml}
  apiKey:
    description: Shown only here.
    type: string
    examples: [mk_live_EXAMPLE4fQ9xKd2b7Lm1Rz8Wc3Hn6Ty0Vp5Js2Ga]
