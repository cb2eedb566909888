description: A trade's place in its owner's journal, counted from 1 without gaps.
type: integer
minimum: 1
maximum: 2147483647
examples: [41]
