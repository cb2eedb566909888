type: object
additionalProperties: false
required: [symbol, date, new_shares, old_shares]
properties:
  symbol: {type: string, minLength: 1, maxLength: 30, description: A symbol of the `USStock` market.}
  date: {type: string, format: date, description: The first day that trades at the new price.}
  new_shares: {type: integer, minimum: 1, maximum: 1000, description: 'How many shares `old_shares` become: 4 for a 4-for-1 split.'}
  old_shares:
    type: integer
    minimum: 1
    maximum: 1000
    description: "How many shares become `new_shares`: 1 for a 4-for-1 split, and 10 for a 1-for-10 reverse split."
examples: [{symbol: ACME, date: '2024-06-10', new_shares: 4, old_shares: 1}]
