description: A CAIP-2 chain id.
type: string
pattern: '^[-a-z0-9]{3,8}:[-_a-zA-Z0-9]{1,64}$'
maxLength: 73
examples: ['solana:5eykt4UsFv8P8NJdTREpY1vzqKqZKvdp']
