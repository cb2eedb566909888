description: An `active` order waits for its trigger. `error` was refused, and `archived` was deleted or has expired.
type: string
enum: [active, paused, error, fulfilled, archived, draft]
