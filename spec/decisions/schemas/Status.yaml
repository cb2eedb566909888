type: string
enum: [in_progress, evaluated, data_unavailable, not_graded]
