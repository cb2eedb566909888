description: The trader's mark for how well the trade was taken.
type: [string, "null"]
enum: [A+, A, B, C, F, null]
