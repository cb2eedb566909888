type: object
description: Whether the US stock market is open. Times have New York's offset.
additionalProperties: false
required: [timestamp, is_open, next_open, next_close]
properties:
  timestamp:
    type: string
    format: date-time
    description: The server's clock.
    examples: ['2026-03-02T11:00:00-05:00']
  is_open: {type: boolean, description: Whether a session is under way., examples: [true]}
  next_open:
    type: string
    format: date-time
    description: The first opening bell after `timestamp`.
    examples: ['2026-03-03T09:30:00-05:00']
  next_close:
    type: string
    format: date-time
    description: The first closing bell after `timestamp`.
    examples: ['2026-03-02T16:00:00-05:00']
