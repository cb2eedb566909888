type: object
additionalProperties: false
required: [phase, ts]
properties:
  phase:
    type: string
    enum: [running, succeeded, failed, cancelled]
    description: The job's status when it reported this.
  ts:
    type: number
    description: When it was sent, in Unix seconds of wall time. A seeded world uses the server's clock.
    examples: [1777905000.25]
  terminal: {type: boolean, description: True once the job has ended.}
  error: {type: string, description: Why the job failed or was cancelled., examples: [The job was cancelled.]}
  event:
    type: string
    description: The step that an experiment has reached.
    enum: [regime, round_start, candidate_backtest, round_done]
  fraction: {type: number, description: "The fraction of a backtest that is done, from 0 to 1.", examples: [0.5]}
  regime: {type: string, description: "With the event `regime`, that of the training bars.", examples: [bull_trend]}
  round: {type: integer, description: "The round, counted from 1.", examples: [1]}
  completed: {type: integer, description: How many of the round's candidates have run., examples: [24]}
  total: {type: integer, description: How many candidates the round has., examples: [48]}
  bestScore:
    type: [number, "null"]
    description: The round's highest score, from 0 to 100. Null if none of its candidates ran.
    examples: [61.5]
  globalBestScore:
    type: number
    description: The highest score of all rounds so far, from 0 to 100.
    examples: [61.5]
