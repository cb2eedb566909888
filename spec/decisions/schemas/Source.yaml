description: Where the prices came from. `simulated` prices are made up.
type: string
enum: [simulated, imported, feed]
