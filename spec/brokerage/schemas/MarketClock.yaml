type: object
description: One market at one moment. Times have New York's offset.
additionalProperties: false
required: [market, timestamp, is_market_day, phase, phase_until, next_market_open, next_market_close]
properties:
  market: {$ref: ./Market.yaml, description: The market.}
  timestamp: {type: string, format: date-time, description: The moment., examples: ['2026-03-02T11:00:00-05:00']}
  is_market_day: {type: boolean, description: Whether that day in New York has a session., examples: [true]}
  phase: {type: string, enum: [core, closed], description: '`core` during a session. There are no extended hours.'}
  phase_until:
    type: string
    format: date-time
    description: When that phase ends.
    examples: ['2026-03-02T16:00:00-05:00']
  next_market_open:
    type: string
    format: date-time
    description: The first opening bell after `timestamp`.
    examples: ['2026-03-03T09:30:00-05:00']
  next_market_close:
    type: string
    format: date-time
    description: The first closing bell after `timestamp`.
    examples: ['2026-03-02T16:00:00-05:00']
