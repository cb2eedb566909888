description: All that has filled so far. An order that is still `active` may have filled in part.
type: [object, 'null']
additionalProperties: false
required: [priceUsd, quantity, usdValue, feeUsd, txSignature, source, filledAt, priceAsOf]
properties:
  priceUsd: {type: number, description: "The average price of one whole token, in dollars.", examples: [0.8]}
  quantity:
    description: In whole tokens.
    type: string
    examples: ['125']
  usdValue: {type: string, description: "Quantity times price, in dollars, without the fee.", examples: ['100']}
  feeUsd: {type: string, description: "In dollars, under the account's `fee_bps`.", examples: ['0']}
  txSignature: {$ref: ./Signature.yaml}
  source: {$ref: ./Source.yaml}
  filledAt: {$ref: ./Time.yaml, description: When its latest part filled.}
  priceAsOf:
    description: The close of the bar that priced its latest part. Null for a fill from before that was kept.
    oneOf: [{$ref: ./Time.yaml}, {type: 'null'}]
