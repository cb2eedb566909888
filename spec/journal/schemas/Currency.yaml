description: An ISO 4217 code or a coin's ticker. Stored in upper case.
type: string
pattern: ^[A-Za-z][A-Za-z0-9]{2,9}$
examples: [USD]
