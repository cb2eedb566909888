type: string
enum: [draft, inactive, paper, live, archived]
