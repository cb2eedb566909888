type: object
description: What the next evaluation must know. Send it back as it came.
additionalProperties: false
required: [next_bar_ms, bars, blocked_until_bar, loss_bars, day, entries_today]
properties:
  next_bar_ms:
    description: Bars that open before this, in epoch milliseconds, have been read.
    type: integer
    minimum: 0
    maximum: 100000000000000
  bars:
    description: Bars read so far. The next two fields count on this scale.
    type: integer
    minimum: 0
    maximum: 1000000000
  blocked_until_bar:
    type: integer
    minimum: 0
    maximum: 1000000000
    description: Where a cooldown ends, on the count of `bars`.
  loss_bars:
    description: The bars of recent losses, on the same count.
    type: array
    maxItems: 1000
    items: {type: integer, minimum: 0, maximum: 1000000000}
  day:
    description: The UTC day that `entries_today` counts, in days since 1970.
    type: integer
    minimum: 0
    maximum: 10000000
  entries_today: {type: integer, minimum: 0, maximum: 1000000, description: How many entries were made on that day.}
