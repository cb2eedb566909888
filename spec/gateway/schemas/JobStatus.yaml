type: string
enum: [queued, running, succeeded, failed, cancelled]
