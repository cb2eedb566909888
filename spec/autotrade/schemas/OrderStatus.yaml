type: string
enum: [active, paused, error, fulfilled, archived, draft]
