type: object
additionalProperties: false
required: [id, address, chain, type]
properties:
  id: {$ref: ./Id.yaml, description: What routes take as `walletId`.}
  address: {$ref: ./Address.yaml}
  chain: {type: string, const: solana, description: "Only a label, since nothing touches a chain."}
  type:
    type: string
    enum: [signup, milo]
    description: "`milo` is the wallet that trades. `signup` is the one that signed up."
