type: object
additionalProperties: false
required: [phase, ts]
properties:
  phase: {type: string, enum: [running, succeeded, failed, cancelled]}
  ts: {type: number, description: Unix seconds., examples: [1777905000.25]}
  terminal: {type: boolean}
  error: {type: string, examples: [The job was cancelled.]}
  event:
    type: string
    enum: [regime, round_start, candidate_backtest, round_done]
  fraction: {type: number, examples: [0.5]}
  regime: {type: string, examples: [bull_trend]}
  round: {type: integer, examples: [1]}
  completed: {type: integer, examples: [24]}
  total: {type: integer, examples: [48]}
  bestScore: {type: [number, "null"], examples: [61.5]}
  globalBestScore: {type: number, examples: [61.5]}
