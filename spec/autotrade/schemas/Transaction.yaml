type: object
additionalProperties: false
required:
  [id, walletId, orderId, txType, fromToken, toToken, txAmount, toAmount, counterparty, txSignature, priceUsd,
   usdValue, solValue, feeInLamports, source, createdAt, updatedAt]
properties:
  id: {$ref: ./Id.yaml}
  walletId: {$ref: ./Id.yaml}
  orderId: {$ref: ./OptionalId.yaml}
  txType: {type: string, enum: [buy, sell, swap, send, receive, deposit]}
  fromToken: {type: [string, 'null'], examples: [So11111111111111111111111111111111111111112]}
  toToken: {type: [string, 'null'], examples: [JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN]}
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
  priceUsd: {type: [number, 'null'], examples: [0.8]}
  usdValue: {type: [string, 'null'], examples: ['100']}
  solValue: {type: [string, 'null'], examples: ['0.625']}
  feeInLamports: {type: integer, const: 0}
  source: {$ref: ./Source.yaml}
  createdAt: {$ref: ./Time.yaml}
  updatedAt: {$ref: ./Time.yaml}
