type: number
minimum: 0
maximum: 100
examples: [20]
