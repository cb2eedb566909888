type: object
additionalProperties: false
required: [id, signupWalletId, provider, createdAt]
properties:
  id: {$ref: ./Id.yaml, description: What routes take as `userId`.}
  signupWalletId: {$ref: ./Id.yaml, description: The id of the wallet of type `signup`.}
  provider:
    type: string
    enum: [siwx, platform]
    description: "`siwx` for a user who has no email, as after signing up with a key pair."
  createdAt: {$ref: ./Time.yaml, description: "When it was made, by the server's clock."}
