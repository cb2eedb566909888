description: What a wallet signs in order to sign up.
type: object
additionalProperties: false
required: [data, message]
properties:
  data: {$ref: ./Siwx.yaml}
  message:
    type: string
    description: The text to sign, as UTF-8 bytes.
    maxLength: 2000
    examples: ['localhost:8080 wants you to sign in with your Solana account: …']
