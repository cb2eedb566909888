description: A monitor's condition held at a bar's close.
type: string
enum: [strategy.condition.satisfied]
