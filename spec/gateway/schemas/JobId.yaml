description: The job's id, 32 hexadecimal digits.
type: string
pattern: ^[0-9a-f]{32}$
examples: [5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f]
