type: object
additionalProperties: false
required: [id, signupWalletId, provider, createdAt]
properties:
  id: {$ref: ./Id.yaml}
  signupWalletId: {$ref: ./Id.yaml}
  provider: {type: string, enum: [siwx, platform]}
  createdAt: {$ref: ./Time.yaml}
