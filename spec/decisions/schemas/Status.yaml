description: "`in_progress` until the horizon ends. `data_unavailable` had no prices, and `not_graded` is not a call."
type: string
enum: [in_progress, evaluated, data_unavailable, not_graded]
