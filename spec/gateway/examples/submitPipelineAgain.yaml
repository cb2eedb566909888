value:
  code: 0
  message: idempotent replay
  data:
    job_id: 14efca3d0a1349568a02f21171a0f2a2
    status: succeeded
    kind: experiment_pipeline
    created_at: "2026-05-04T14:30:00.000Z"
    duplicate: true
  job_id: 14efca3d0a1349568a02f21171a0f2a2
  status: succeeded
