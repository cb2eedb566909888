type: object
additionalProperties: false
required: [id, kind, status, progress, error, created_at, started_at, finished_at]
properties:
  id: {type: string, format: uuid, description: The job's id.}
  kind: {type: string, description: "What it does, such as `gateway.backtest`."}
  status:
    type: string
    enum: [queued, running, succeeded, failed, cancelled]
    description: Final once it is `succeeded`, `failed` or `cancelled`.
  progress: {description: The job's latest progress event; its shape depends on the kind.}
  error: {type: [string, 'null'], description: Why it failed or was cancelled. Otherwise null.}
  created_at: {type: string, format: date-time, description: "When it was queued, by the server's clock."}
  started_at:
    type: [string, 'null']
    format: date-time
    description: When a worker first took it. Null while it is queued.
  finished_at: {type: [string, 'null'], format: date-time, description: When it ended. Null until then.}
examples:
  - id: 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
    kind: research.backtest
    status: running
    progress: {phase: simulating}
    error: null
    created_at: '2026-03-02T14:30:00.000Z'
    started_at: '2026-03-02T14:30:00.040Z'
    finished_at: null
