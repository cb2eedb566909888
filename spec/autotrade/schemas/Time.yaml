description: In UTC, by the server's clock, which may be simulated.
type: string
format: date-time
maxLength: 40
examples: ['2026-03-02T14:30:00.000Z']
