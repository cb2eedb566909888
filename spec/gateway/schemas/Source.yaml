type: string
enum: [simulated, imported, feed]
description: Where the prices came from.
