type: [array, 'null']
description: Symbols, or `*` for all that are listed.
items: {type: string, minLength: 1, maxLength: 30}
examples: [[AAPL, MSFT]]
