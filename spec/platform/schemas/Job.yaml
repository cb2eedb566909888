type: object
additionalProperties: false
required: [id, kind, status, progress, error, created_at, started_at, finished_at]
properties:
  id: {type: string, format: uuid}
  kind: {type: string}
  status: {type: string, enum: [queued, running, succeeded, failed, cancelled]}
  progress: {description: The job's latest progress event; its shape depends on the kind.}
  error: {type: [string, 'null']}
  created_at: {type: string, format: date-time}
  started_at: {type: [string, 'null'], format: date-time}
  finished_at: {type: [string, 'null'], format: date-time}
examples:
  - id: 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
    kind: research.backtest
    status: running
    progress: {phase: simulating}
    error: null
    created_at: '2026-03-02T14:30:00.000Z'
    started_at: '2026-03-02T14:30:00.040Z'
    finished_at: null
