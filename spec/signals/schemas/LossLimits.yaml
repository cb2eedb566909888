type: object
additionalProperties: false
required: [short_loss_limit, short_window_bars, long_loss_limit, long_window_bars]
properties:
  short_loss_limit: {type: integer, minimum: 1, maximum: 100000}
  short_window_bars: {type: integer, minimum: 1, maximum: 100000}
  long_loss_limit: {type: integer, minimum: 1, maximum: 100000}
  long_window_bars: {type: integer, minimum: 1, maximum: 100000}
  max_hold_time_hours:
    description: Hours after which a position closes, on this timeframe. It overrides the general setting.
    type: [number, "null"]
    minimum: 0.01
    maximum: 1000000
