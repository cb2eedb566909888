description: A number of rows.
type: integer
minimum: 0
examples: [1]
