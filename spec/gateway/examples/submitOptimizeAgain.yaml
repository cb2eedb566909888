value:
  code: 0
  message: idempotent replay
  data:
    job_id: 801aad6857a84519821dfb1cdc2cffb7
    status: succeeded
    kind: ai_optimize
    created_at: "2026-05-04T14:30:00.000Z"
    duplicate: true
  job_id: 801aad6857a84519821dfb1cdc2cffb7
  status: succeeded
