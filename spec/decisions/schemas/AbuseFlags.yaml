description: Set when the account has sent many like it in a day. A flagged record earns no bonus.
type: array
items: {type: string, enum: [near_duplicate_flood, empty_flood]}
