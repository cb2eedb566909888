description: An opaque id.
type: string
minLength: 1
maxLength: 64
examples: [6f1c2a9e-3b7d-4e58-9a10-c4d2e8b7f301]
