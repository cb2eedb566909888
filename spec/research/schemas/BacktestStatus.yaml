description: Final once it is `succeeded`, `failed` or `cancelled`.
type: string
enum: [succeeded, queued, running, failed, cancelled]
