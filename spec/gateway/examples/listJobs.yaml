value:
  code: 0
  message: ok
  data:
    - {job_id: 5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f, kind: backtest, status: succeeded,
       created_at: "2026-05-04T14:30:00.000Z", started_at: "2026-05-04T14:30:00.000Z",
       finished_at: "2026-05-04T14:30:00.000Z"}
    - {job_id: 801aad6857a84519821dfb1cdc2cffb7, kind: ai_optimize, status: succeeded,
       created_at: "2026-05-04T14:30:00.000Z", started_at: "2026-05-04T14:30:00.000Z",
       finished_at: "2026-05-04T14:30:00.000Z"}
    - {job_id: 14efca3d0a1349568a02f21171a0f2a2, kind: experiment_pipeline, status: succeeded,
       created_at: "2026-05-04T14:30:00.000Z", started_at: "2026-05-04T14:30:00.000Z",
       finished_at: "2026-05-04T14:30:00.000Z"}
    - {job_id: 657f997be6d84af78393aa14fe257a40, kind: structured_tune, status: succeeded,
       created_at: "2026-05-04T14:30:00.000Z", started_at: "2026-05-04T14:30:00.000Z",
       finished_at: "2026-05-04T14:30:00.000Z"}
