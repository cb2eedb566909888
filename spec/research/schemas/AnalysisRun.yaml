type: object
additionalProperties: false
required:
  - id
  - type
  - preset
  - status
  - title
  - description
  - sourceBacktestId
  - source
  - error
  - scenarios
  - summary
  - createdAt
  - finishedAt
properties:
  id: {$ref: Id.yaml, description: The run's id.}
  type: {type: string, enum: [robustness], description: The kind of analysis.}
  preset: {type: string, enum: [core_v1], description: The list of scenarios.}
  status:
    description: "`partial_failed` means that some scenarios failed."
    type: string
    enum: [queued, running, succeeded, partial_failed, failed, cancelled]
  title: {type: string, examples: [Robustness of RSI recovery], description: Shown in lists.}
  description: {type: [string, "null"], examples: [Before going to paper.], description: Your own notes.}
  sourceBacktestId: {$ref: Id.yaml, description: The id of the backtest that is run again under each scenario.}
  source: {$ref: Source.yaml}
  error:
    description: Why the whole run ended without a result.
    type: [string, "null"]
    examples: [The job was cancelled.]
  scenarios:
    type: array
    description: Each is a backtest of its own. The first is the baseline.
    items:
      type: object
      additionalProperties: false
      required: [key, description, figures, error]
      properties:
        key: {type: string, examples: [higher_fees], description: Names the scenario.}
        description:
          description: What differs from the source backtest.
          type: string
          examples: [Every fill pays 0.1% more in fees.]
        figures:
          description: Null until the run ends, and if the scenario failed.
          anyOf: [{$ref: Figures.yaml}, {type: "null"}]
        error:
          description: Why the scenario failed.
          type: [string, "null"]
          examples: [BTC/USDT has no closed 4h bar in that range.]
  summary:
    type: [object, "null"]
    description: Over the scenarios that have figures, the baseline included. Null until there are some.
    additionalProperties: false
    required: [scenarioCount, profitableCount, worstReturnPct, worstMaxDrawdown]
    properties:
      scenarioCount: {type: integer, examples: [8], description: How many have figures.}
      profitableCount: {type: integer, examples: [6], description: How many have a return above 0.}
      worstReturnPct:
        type: number
        examples: [-0.02]
        description: The lowest `returnPct`, as a fraction of the starting balance.
      worstMaxDrawdown:
        type: number
        examples: [0.14]
        description: The deepest `maxDrawdown`, as a positive fraction.
  createdAt: {type: string, format: date-time, examples: [2026-11-02T09:30:00.000Z], description: When it was queued.}
  finishedAt:
    description: When it ended.
    type: [string, "null"]
    format: date-time
    examples: [2026-11-02T09:30:00.000Z]
