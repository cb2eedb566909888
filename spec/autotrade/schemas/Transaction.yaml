type: object
additionalProperties: false
required:
  [id, walletId, orderId, txType, fromToken, toToken, txAmount, toAmount, counterparty, txSignature, priceUsd,
   usdValue, solValue, feeInLamports, source, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml, description: The transaction's id.}
  walletId: {$ref: ./Id.yaml, description: The id of the wallet that it is in.}
  orderId: {$ref: ./OptionalId.yaml, description: "The id of the order that it filled, if any."}
  txType:
    type: string
    enum: [buy, sell, swap, send, receive, deposit]
    description: A `swap` turns SOL into USDC to pay for buys. A `deposit` comes from the operator.
  fromToken:
    type: [string, 'null']
    description: The mint that left the wallet. Null if nothing did.
    examples: [So11111111111111111111111111111111111111112]
  toToken:
    type: [string, 'null']
    description: The mint that arrived. Null if nothing did.
    examples: [JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN]
  txAmount:
    description: What left the wallet, in base units.
    type: [string, 'null']
    examples: ['625000000']
  toAmount:
    description: What arrived, in base units.
    type: [string, 'null']
    examples: ['125000000']
  counterparty:
    description: The other address of a send or a receipt.
    type: [string, 'null']
    examples: [null]
  txSignature: {$ref: ./Signature.yaml}
  priceUsd:
    type: [number, 'null']
    description: The price of one whole token of what was traded or moved, in dollars.
    examples: [0.8]
  usdValue:
    type: [string, 'null']
    description: What was traded or moved, in dollars at the time.
    examples: ['100']
  solValue: {type: [string, 'null'], description: "The same, in SOL.", examples: ['0.625']}
  feeInLamports: {type: integer, const: 0, description: "Always 0, since nothing touches a chain."}
  source: {$ref: ./Source.yaml}
  createdAt: {$ref: ./Time.yaml, description: "When the tokens moved, by the server's clock."}
  updatedAt: {$ref: ./Time.yaml, description: The same as `createdAt`.}
