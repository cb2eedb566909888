value:
  code: 0
  message: queued
  job_id: 657f997be6d84af78393aa14fe257a40
  status: queued
  data:
    job_id: 657f997be6d84af78393aa14fe257a40
    status: queued
    kind: structured_tune
    created_at: "2026-05-04T14:30:00.000Z"
