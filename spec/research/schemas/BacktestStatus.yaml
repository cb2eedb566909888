type: string
enum: [succeeded, queued, running, failed, cancelled]
