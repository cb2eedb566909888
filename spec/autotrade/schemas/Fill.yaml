type: [object, 'null']
additionalProperties: false
required: [priceUsd, quantity, usdValue, txSignature, source, filledAt]
properties:
  priceUsd: {type: number, examples: [0.8]}
  quantity:
    description: In whole tokens.
    type: string
    examples: ['125']
  usdValue: {type: string, examples: ['100']}
  txSignature: {$ref: ./Signature.yaml}
  source: {$ref: ./Source.yaml}
  filledAt: {$ref: ./Time.yaml}
