value:
  code: 0
  message: queued
  job_id: 801aad6857a84519821dfb1cdc2cffb7
  status: queued
  data:
    job_id: 801aad6857a84519821dfb1cdc2cffb7
    status: queued
    kind: ai_optimize
    created_at: "2026-05-04T14:30:00.000Z"
