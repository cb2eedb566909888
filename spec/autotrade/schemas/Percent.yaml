description: A percentage. 20 is 20%.
type: number
minimum: 0
maximum: 100
examples: [20]
