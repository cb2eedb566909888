type: string
enum: [entry_condition, exit_condition]
