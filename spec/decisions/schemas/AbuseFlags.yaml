type: array
items: {type: string, enum: [near_duplicate_flood, empty_flood]}
