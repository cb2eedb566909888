description: Money in the account's currency, kept to 8 decimal places.
type: number
minimum: -1000000000000000
maximum: 1000000000000000
examples: [118.5]
