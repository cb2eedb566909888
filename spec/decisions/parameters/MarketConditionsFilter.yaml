name: market_conditions
in: query
description: A comma list; a record must have them all.
schema: {type: string, maxLength: 1000, examples: [low_volatility]}
