description: A percentage of the position.
type: number
minimum: 1
maximum: 100
examples: [50]
