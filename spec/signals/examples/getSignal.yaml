value:
  name: is_above_sma
  category: trend
  signal_type: FILTER
  metadata:
    rule_name: is_above_sma
    description: The close is above its simple moving average.
    requires: [Close]
    params: {window: {type: int, min: 1, max: 1000, optional: false}}
