type: object
description: Adds symbols to channels, or takes them off. It takes effect whole, or not at all.
additionalProperties: false
required: [action]
properties:
  action:
    type: string
    enum: [subscribe, unsubscribe]
    description: Adds the symbols that are listed to their channels, or takes them out.
  trades: {$ref: StreamSymbols.yaml}
  quotes: {$ref: StreamSymbols.yaml}
  bars: {$ref: StreamSymbols.yaml}
  updatedBars: {$ref: StreamSymbols.yaml}
  dailyBars: {$ref: StreamSymbols.yaml}
  orderbooks: {$ref: StreamSymbols.yaml}
  statuses: {$ref: StreamSymbols.yaml}
  lulds: {$ref: StreamSymbols.yaml}
  imbalances: {$ref: StreamSymbols.yaml}
  corrections: {$ref: StreamSymbols.yaml}
  cancelErrors: {$ref: StreamSymbols.yaml}
  news: {$ref: StreamSymbols.yaml}
examples: [{action: subscribe, bars: [AAPL, SPY], quotes: [AAPL]}]
