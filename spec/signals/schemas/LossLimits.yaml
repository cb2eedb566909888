type: object
additionalProperties: false
required: [short_loss_limit, short_window_bars, long_loss_limit, long_window_bars]
properties:
  short_loss_limit:
    type: integer
    minimum: 1
    maximum: 100000
    description: How many losses within the short window block entries.
  short_window_bars:
    type: integer
    minimum: 1
    maximum: 100000
    description: The short window, in bars. A block lasts as long.
  long_loss_limit:
    type: integer
    minimum: 1
    maximum: 100000
    description: How many losses within the long window block entries.
  long_window_bars:
    type: integer
    minimum: 1
    maximum: 100000
    description: The long window, in bars. A block lasts as long.
  max_hold_time_hours:
    description: Hours after which a position closes, on this timeframe. It overrides the general setting.
    type: [number, "null"]
    minimum: 0.01
    maximum: 1000000
