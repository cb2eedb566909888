type: string
enum: [simulated, imported, feed]
