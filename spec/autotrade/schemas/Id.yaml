description: A UUID.
type: string
format: uuid
pattern: '^[0-9a-fA-F-]{36}$'
examples: [7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917]
