description: The workspace owner's tier. An unlimited plan reads as `team`.
type: string
enum: [pro, free, plus, team]
