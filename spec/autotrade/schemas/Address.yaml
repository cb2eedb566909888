description: A Solana address in base58.
type: string
minLength: 32
maxLength: 64
examples: [6dNVeCvyW8mFq3TzR5hKpXb2uJ9sLgA4YwE7cHnZt1Mo]
