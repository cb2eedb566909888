name: range
in: query
description: A named period, which overrides `from` and `to`. Without any of the three, the last 30 days.
schema: {type: string, enum: [today, yesterday, 7d, 30d, 90d, mtd, ytd, all]}
