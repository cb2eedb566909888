description: Which of the version's conditions a monitor reads.
type: string
enum: [entry_condition, exit_condition]
