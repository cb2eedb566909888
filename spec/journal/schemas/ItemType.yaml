description: The kind of answer that a protocol item takes.
type: string
enum: [checkbox, yes_no_na, rating, text, select, number]
