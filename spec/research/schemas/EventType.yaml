type: string
enum: [strategy.condition.satisfied]
