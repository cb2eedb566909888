type: object
additionalProperties: false
required: [id, name, notes, backtestIds, backtestCount, createdAt, updatedAt]
properties:
  id: {$ref: Id.yaml, description: The set's id.}
  name: {type: string, examples: [Stops compared], description: Shown in lists.}
  notes: {type: [string, "null"], examples: [The wider stop trades less.], description: Your own notes.}
  backtestIds: {type: array, items: {$ref: Id.yaml}, description: In order. A deleted backtest leaves the set.}
  backtestCount: {type: integer, examples: [1], description: How many backtests it holds.}
  backtests:
    type: array
    description: The backtests side by side. Lists leave it out.
    items:
      type: object
      additionalProperties: false
      required: [id, status, strategyName, strategyVersionNumber, symbol, timeframe, source, figures]
      properties:
        id: {$ref: Id.yaml, description: The backtest's id.}
        status: {$ref: BacktestStatus.yaml}
        strategyName: {type: string, examples: [RSI recovery], description: The strategy's name today.}
        strategyVersionNumber: {type: integer, examples: [1], description: The version number that ran.}
        symbol: {type: string, examples: [BTCUSDT], description: What was traded.}
        timeframe: {$ref: Timeframe.yaml}
        source: {$ref: Source.yaml}
        figures: {anyOf: [{$ref: Figures.yaml}, {type: "null"}], description: Null until it has succeeded.}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z], description: When it was saved.}
  updatedAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z], description: When it last changed.}
