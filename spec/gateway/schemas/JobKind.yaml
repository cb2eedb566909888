type: string
enum: [backtest, experiment_pipeline, structured_tune, ai_optimize]
