description: >-
  `data` and `message` exactly as they were given out.
type: object
additionalProperties: false
required: [data, message, signature]
properties:
  data: {$ref: ./Siwx.yaml}
  message:
    type: string
    description: The text that was signed.
    maxLength: 2000
    examples: ['localhost:8080 wants you to sign in with your Solana account: …']
  signature: {$ref: ./Signature.yaml}
