value:
  code: 0
  message: idempotent replay
  data:
    job_id: 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f
    status: succeeded
    kind: backtest
    created_at: "2026-05-04T14:30:00.000Z"
    duplicate: true
  job_id: 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f
  status: succeeded
