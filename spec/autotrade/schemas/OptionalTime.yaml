description: In UTC by the server's clock, or null for none.
type: [string, 'null']
format: date-time
maxLength: 40
examples: ['2026-03-02T14:30:00.000Z']
