type: object
additionalProperties: false
required:
  - id
  - status
  - strategyVersionId
  - isPrimary
  - source
  - error
  - createdAt
  - startedAt
  - finishedAt
  - configJson
  - strategy
  - summaryJson
  - result
  - appLinks
  - runContext
properties:
  id: {$ref: Id.yaml, description: The backtest's id.}
  status: {$ref: BacktestStatus.yaml}
  strategyVersionId: {$ref: Id.yaml, description: "The id of the strategy's version, which is not its number."}
  isPrimary: {type: boolean, description: Whether it has been chosen as its version's main result.}
  source: {$ref: Source.yaml}
  error:
    type: [string, "null"]
    description: Why it failed or was cancelled. Otherwise null.
    examples: [BTC/USDT has no closed 4h bar in that range.]
  createdAt:
    type: string
    format: date-time
    description: When it was queued, by the server's clock.
    examples: [2026-11-02T09:30:00.000Z]
  startedAt:
    type: [string, "null"]
    format: date-time
    description: When a worker first took it. Null while it is queued.
    examples: [2026-11-02T09:30:00.000Z]
  finishedAt:
    type: [string, "null"]
    format: date-time
    description: When it ended. Null until then.
    examples: [2026-11-02T09:30:00.000Z]
  configJson: {$ref: BacktestConfig.yaml, description: The `config` that was sent.}
  strategy:
    type: object
    description: The strategy that the version belongs to.
    additionalProperties: false
    required: [id, name]
    properties:
      id: {$ref: Id.yaml, description: The strategy's id.}
      name: {type: string, description: Its name today., examples: [RSI recovery]}
  summaryJson: {anyOf: [{$ref: Summary.yaml}, {type: "null"}]}
  result:
    description: Null until it has succeeded.
    anyOf:
      - type: object
        additionalProperties: false
        required: [summaryJson, artifactUrls]
        properties:
          summaryJson: {$ref: Summary.yaml}
          artifactUrls:
            type: object
            description: Routes that hold the details. They need a key.
            additionalProperties: false
            required: [trades, equity]
            properties:
              trades:
                type: string
                description: The closed positions, in pages.
                examples: [http://127.0.0.1:8080/research/public/v1/backtests/6f1c/trades]
              equity:
                type: string
                description: The equity curve, in pages.
                examples: [http://127.0.0.1:8080/research/public/v1/backtests/6f1c/equity]
      - {type: "null"}
  appLinks:
    type: object
    description: Pages that open in a browser for whoever has the link. With a key, each leads to its API route.
    additionalProperties: false
    required: [backtest, backtestCharts, backtestTrades, backtestAnalytics, strategy, strategyBacktests]
    properties:
      backtest:
        type: string
        description: The backtest's page.
        examples: ["http://127.0.0.1:8080/research/view/0b6f"]
      backtestCharts:
        type: string
        description: The same page, at the equity curve.
        examples: ["http://127.0.0.1:8080/research/view/0b6f?part=equity#equity"]
      backtestTrades:
        type: string
        description: The same page, at the trades.
        examples: ["http://127.0.0.1:8080/research/view/0b6f?part=trades#trades"]
      backtestAnalytics:
        type: string
        description: The same page, at the figures.
        examples: ["http://127.0.0.1:8080/research/view/0b6f#figures"]
      strategy:
        type: string
        description: The same page, at the strategy's name. With a key, the strategy.
        examples: ["http://127.0.0.1:8080/research/view/0b6f?part=strategy#strategy"]
      strategyBacktests:
        type: string
        description: The same page. With a key, the strategy's backtests.
        examples: ["http://127.0.0.1:8080/research/view/0b6f?part=strategyBacktests"]
  runContext:
    type: object
    description: What ran, with the defaults filled in.
    additionalProperties: false
    required:
      - instrument
      - timeframe
      - range
      - resolvedRange
      - initialBalance
      - execution
      - strategyId
      - strategyVersionId
      - strategyVersionNumber
      - createdAt
      - startedAt
      - finishedAt
    properties:
      instrument:
        type: object
        description: What was traded.
        additionalProperties: false
        required: [symbol, venue, marketType]
        properties:
          symbol: {type: string, minLength: 1, maxLength: 30, description: A pair has no slash., examples: [BTCUSDT]}
          venue: {$ref: Source.yaml}
          marketType: {type: string, description: "`Crypto`, `USStock`, `Forex` or `Futures`.", examples: [Crypto]}
      timeframe: {$ref: Timeframe.yaml}
      range: {anyOf: [{$ref: Range.yaml}, {type: "null"}]}
      resolvedRange:
        type: object
        description: From the first bar's open to the last one's close.
        additionalProperties: false
        required: [start, end]
        properties:
          start: {description: "The first bar's open, in epoch milliseconds.", type: integer, examples: [1780272000000]}
          end: {description: "The last bar's close, in epoch milliseconds.", type: integer, examples: [1796083200000]}
      initialBalance:
        type: number
        description: The starting cash, in USD, or in the quote currency if that has no dollar rate.
        examples: [10000]
      execution: {$ref: Execution.yaml}
      strategyId: {$ref: Id.yaml, description: The strategy's id.}
      strategyVersionId: {$ref: Id.yaml, description: "The id of the strategy's version, which is not its number."}
      strategyVersionNumber: {type: integer, description: "The version number, counted from 1.", examples: [1]}
      createdAt:
        type: string
        format: date-time
        description: When it was queued, by the server's clock.
        examples: [2026-11-02T09:30:00.000Z]
      startedAt:
        type: [string, "null"]
        format: date-time
        description: When a worker first took it. Null while it is queued.
        examples: [2026-11-02T09:30:00.000Z]
      finishedAt:
        type: [string, "null"]
        format: date-time
        description: When it ended. Null until then.
        examples: [2026-11-02T09:30:00.000Z]
  warnings:
    type: array
    description: What may make the result mislead, such as missing bars or an option that had no effect.
    items: {type: string, examples: ["The strategy's default timeframe is 1h, and this backtest runs on 4h."]}
