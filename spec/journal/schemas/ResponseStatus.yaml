description: A draft may leave required items unanswered.
type: string
enum: [completed, draft]
