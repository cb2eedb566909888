description: A UUID.
type: string
pattern: ^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$
examples: [9d1c7a52-e0b8-4f6a-a3c5-d7e9f1b2c4d6]
