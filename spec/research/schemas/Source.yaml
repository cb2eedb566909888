description: Where the bars came from.
type: string
enum: [simulated, imported, feed]
