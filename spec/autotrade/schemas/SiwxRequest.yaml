type: object
additionalProperties: false
required: [accountAddress, chainId]
properties:
  accountAddress: {$ref: ./Address.yaml}
  chainId: {$ref: ./ChainId.yaml}
  inviteCode:
    description: Accepted and ignored; sign-up is open.
    type: string
    maxLength: 200
examples:
  - accountAddress: 6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo
    chainId: 'solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp'
