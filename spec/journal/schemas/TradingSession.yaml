description: The session that the trade was taken in.
type: [string, "null"]
enum: [asian, london, newyork, overlap, null]
