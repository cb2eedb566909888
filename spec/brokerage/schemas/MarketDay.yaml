type: object
description: One session. There are no extended hours.
additionalProperties: false
required: [date, core_start, core_end, settlement_date]
properties:
  date: {type: string, format: date, description: The day of the session., examples: ['2026-03-02']}
  core_start: {type: string, format: date-time, description: The opening bell., examples: ['2026-03-02T09:30:00-05:00']}
  core_end: {type: string, format: date-time, description: The closing bell., examples: ['2026-03-02T16:00:00-05:00']}
  settlement_date:
    type: string
    format: date
    description: When the day's trades would settle. Paper cash does not wait for it.
    examples: ['2026-03-03']
