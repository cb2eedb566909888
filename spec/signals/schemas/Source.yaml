type: string
description: Where the bars come from. `simulated` bars are made up.
enum: [imported, feed, simulated]
