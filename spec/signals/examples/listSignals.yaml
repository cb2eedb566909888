value:
  signals:
    - name: rsi_oversold
      category: momentum
      signal_type: FILTER
      metadata:
        rule_name: rsi_oversold
        description: RSI is below the threshold.
        requires: [Close]
        params:
          window: {type: int, min: 2, max: 100, default: 14, optional: true}
          threshold: {type: float, min: 0, max: 50, default: 30, optional: true}
    - name: rsi_overbought
      category: momentum
      signal_type: FILTER
      metadata:
        rule_name: rsi_overbought
        description: RSI is above the threshold.
        requires: [Close]
        params:
          window: {type: int, min: 2, max: 100, default: 14, optional: true}
          threshold: {type: float, min: 50, max: 100, default: 70, optional: true}
    - name: rsi_cross_up
      category: momentum
      signal_type: TRIGGER
      metadata:
        rule_name: rsi_cross_up
        description: RSI rises through the threshold.
        requires: [Close]
        params:
          window: {type: int, min: 2, max: 100, default: 14, optional: true}
          threshold: {type: float, min: 0, max: 100, default: 50, optional: true}
  total: 3
  limit: 50
  offset: 0
