name: sort
in: query
description: The order in time. Symbols always come one after another, in alphabetical order.
schema: {type: string, enum: [asc, desc], default: asc}
