value:
  signals:
    - name: is_above_sma
      category: trend
      signal_type: FILTER
      metadata:
        rule_name: is_above_sma
        description: The close is above its simple moving average.
        requires: [Close]
        params: {window: {type: int, min: 1, max: 1000, optional: false}}
    - name: price_above_ema
      category: trend
      signal_type: FILTER
      metadata:
        rule_name: price_above_ema
        description: The close is above its exponential moving average.
        requires: [Close]
        params: {window: {type: int, min: 2, max: 200, default: 20, optional: true}}
    - name: sma_cross_up
      category: trend
      signal_type: TRIGGER
      metadata:
        rule_name: sma_cross_up
        description: The fast simple moving average rises through the slow one.
        requires: [Close]
        params:
          window_fast: {type: int, min: 1, max: 500, optional: false}
          window_slow: {type: int, min: 1, max: 1000, optional: false}
  total: 3
  limit: 50
  offset: 0
