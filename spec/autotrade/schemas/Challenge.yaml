type: object
additionalProperties: false
required: [data, message]
properties:
  data: {$ref: ./Siwx.yaml}
  message:
    type: string
    maxLength: 2000
    examples: ['localhost:8080 wants you to sign in with your Solana account: …']
