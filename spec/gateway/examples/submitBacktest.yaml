value:
  code: 0
  message: queued
  job_id: 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f
  status: queued
  data:
    job_id: 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f
    status: queued
    kind: backtest
    created_at: "2026-05-04T14:30:00.000Z"
