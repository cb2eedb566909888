name: direction
in: query
description: Oldest first, or newest first.
schema: {type: string, enum: [asc, desc], default: desc}
