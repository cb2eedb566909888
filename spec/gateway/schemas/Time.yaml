description: In UTC, by the server's clock, which may be simulated.
type: string
format: date-time
examples: [2026-05-04T14:30:00.000Z]
