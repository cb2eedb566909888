type: string
format: date-time
examples: [2026-05-04T14:30:00.000Z]
