description: Which route queued the job.
type: string
enum: [backtest, experiment_pipeline, structured_tune, ai_optimize]
