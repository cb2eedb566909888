name: grade
in: query
description: The trade's grade. A `+` that was not escaped arrives as a space, and is understood.
schema: {type: string, enum: [A+, A, B, C, F]}
