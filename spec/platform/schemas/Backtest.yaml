description: A backtest that an API ran.
type: object
additionalProperties: false
required: [id, api, status, error, created_at, summary]
properties:
  id: {type: string, format: uuid, examples: [5e8d1c47-3b9a-4f62-a7c0-91d2e6b4f835], description: The id of its job.}
  api: {type: string, examples: [gateway], description: The API that ran it.}
  status: {type: string, enum: [succeeded, queued, running, failed, cancelled], description: How far its job is.}
  error: {type: [string, 'null'], examples: [null], description: Why it failed.}
  created_at:
    description: When it was queued, on the server's clock.
    type: string
    format: date-time
    examples: ['2026-03-02T15:10:00.000Z']
  summary:
    description: Null until it succeeds, and for one that was deleted or ran before reports were kept.
    oneOf: [{$ref: BacktestSummary.yaml}, {type: 'null'}]
