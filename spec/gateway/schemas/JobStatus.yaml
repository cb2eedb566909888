description: Final once it is `succeeded`, `failed` or `cancelled`.
type: string
enum: [queued, running, succeeded, failed, cancelled]
