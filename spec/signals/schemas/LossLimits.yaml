type: object
additionalProperties: false
required: [short_loss_limit, short_window_bars, long_loss_limit, long_window_bars]
properties:
  short_loss_limit: {type: integer, minimum: 1, maximum: 100000}
  short_window_bars: {type: integer, minimum: 1, maximum: 100000}
  long_loss_limit: {type: integer, minimum: 1, maximum: 100000}
  long_window_bars: {type: integer, minimum: 1, maximum: 100000}
