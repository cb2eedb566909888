description: Whether a tag marks a mistake.
type: string
enum: [custom, mistake]
