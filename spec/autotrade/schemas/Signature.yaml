description: 64 bytes in base58.
type: string
minLength: 1
maxLength: 128
examples: [4hXTCkRzt9WyecNzV1XPgCDfGAZzQKNxLXgynz5QDuWWPSAZBZSHptvWRL3BjCvzUXRdKvHL2b7yGrRQcWyaqsaB]
