type: object
description: All that is subscribed, on each of this stream's channels. Everything that was due before has been sent.
additionalProperties: false
required: [T, trades, quotes, bars, updatedBars, dailyBars]
properties:
  T: {type: string, enum: [subscription], description: Marks the list of all that is now subscribed.}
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
