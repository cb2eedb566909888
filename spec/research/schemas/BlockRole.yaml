type: string
description: Where the condition stands in a strategy.
enum: [entry_trigger, context_filter, confirmation_filter, exit]
