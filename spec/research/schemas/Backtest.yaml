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
  id: {$ref: Id.yaml}
  status: {$ref: BacktestStatus.yaml}
  strategyVersionId: {$ref: Id.yaml}
  isPrimary: {type: boolean}
  source: {$ref: Source.yaml}
  error: {type: [string, "null"], examples: [BTC/USDT has no closed 4h bar in that range.]}
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  startedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  finishedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  configJson: {$ref: BacktestConfig.yaml}
  strategy:
    type: object
    additionalProperties: false
    required: [id, name]
    properties: {id: {$ref: Id.yaml}, name: {type: string, examples: [RSI recovery]}}
  summaryJson: {anyOf: [{$ref: Summary.yaml}, {type: "null"}]}
  result:
    anyOf:
      - type: object
        additionalProperties: false
        required: [summaryJson, artifactUrls]
        properties:
          summaryJson: {$ref: Summary.yaml}
          artifactUrls:
            type: object
            additionalProperties: false
            required: [trades, equity]
            properties:
              trades:
                type: string
                examples: [http://127.0.0.1:8080/research/public/v1/backtests/6f1c/trades]
              equity:
                type: string
                examples: [http://127.0.0.1:8080/research/public/v1/backtests/6f1c/equity]
      - {type: "null"}
  appLinks:
    type: object
    description: Pages that open in a browser for whoever has the link. With a key, each leads to its API route.
    additionalProperties: false
    required: [backtest, backtestCharts, backtestTrades, backtestAnalytics, strategy, strategyBacktests]
    properties:
      backtest: {type: string, examples: ["http://127.0.0.1:8080/research/view/0b6f"]}
      backtestCharts: {type: string, examples: ["http://127.0.0.1:8080/research/view/0b6f?part=equity#equity"]}
      backtestTrades: {type: string, examples: ["http://127.0.0.1:8080/research/view/0b6f?part=trades#trades"]}
      backtestAnalytics: {type: string, examples: ["http://127.0.0.1:8080/research/view/0b6f#figures"]}
      strategy: {type: string, examples: ["http://127.0.0.1:8080/research/view/0b6f?part=strategy#strategy"]}
      strategyBacktests: {type: string, examples: ["http://127.0.0.1:8080/research/view/0b6f?part=strategyBacktests"]}
  runContext:
    type: object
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
        additionalProperties: false
        required: [symbol, venue, marketType]
        properties:
          symbol: {type: string, minLength: 1, maxLength: 30, examples: [BTCUSDT]}
          venue: {$ref: Source.yaml}
          marketType: {type: string, examples: [Crypto]}
      timeframe: {$ref: Timeframe.yaml}
      range: {anyOf: [{$ref: Range.yaml}, {type: "null"}]}
      resolvedRange:
        type: object
        additionalProperties: false
        required: [start, end]
        properties:
          start: {description: Epoch milliseconds., type: integer, examples: [1780272000000]}
          end: {description: Epoch milliseconds., type: integer, examples: [1796083200000]}
      initialBalance: {type: number, examples: [10000]}
      execution: {$ref: Execution.yaml}
      strategyId: {$ref: Id.yaml}
      strategyVersionId: {$ref: Id.yaml}
      strategyVersionNumber: {type: integer, examples: [1]}
      createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z]}
      startedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
      finishedAt: {type: [string, "null"], format: date-time, examples: [2026-11-02T09:30:00.000Z]}
  warnings:
    type: array
    items: {type: string, examples: ["The strategy's default timeframe is 1h, and this backtest runs on 4h."]}
