type: object
additionalProperties: false
required: [id, address, chain, type]
properties:
  id: {$ref: ./Id.yaml}
  address: {$ref: ./Address.yaml}
  chain: {type: string, const: solana}
  type: {type: string, enum: [signup, milo]}
