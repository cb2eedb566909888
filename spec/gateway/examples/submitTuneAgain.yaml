value:
  code: 0
  message: idempotent replay
  data:
    job_id: 657f997be6d84af78393aa14fe257a40
    status: succeeded
    kind: structured_tune
    created_at: "2026-05-04T14:30:00.000Z"
    duplicate: true
  job_id: 657f997be6d84af78393aa14fe257a40
  status: succeeded
