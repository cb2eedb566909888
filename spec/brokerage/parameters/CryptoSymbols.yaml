name: symbols
in: query
required: true
description: Up to 1,000 pairs, separated by commas. Those that the market does not have are left out of the reply.
schema: {type: string, maxLength: 12000}
example: BTC/USD,ETH/USD
