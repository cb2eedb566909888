type: object
description: One session of the US stock market. Times of day are New York's.
additionalProperties: false
required: [date, open, close, session_open, session_close, settlement_date]
properties:
  date: {type: string, format: date, description: The day of the session., examples: ['2026-03-02']}
  open: {type: string, description: 'The opening bell, as HH:MM.', examples: ['09:30']}
  close: {type: string, description: 'The closing bell, as HH:MM.', examples: ['16:00']}
  session_open: {type: string, description: 'The same as `open`, as HHMM. There is no pre-market.', examples: ['0930']}
  session_close:
    type: string
    description: The same as `close`, as HHMM. There are no after hours.
    examples: ['1600']
  settlement_date:
    type: string
    format: date
    description: When the day's trades would settle. Paper cash does not wait for it.
    examples: ['2026-03-03']
