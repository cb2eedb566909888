value:
  valid: false
  summary: {errors: 1, warnings: 0}
  issues:
    - code: UNKNOWN_INDICATOR
      path: signalGraph.nodes[0].indicator
      field: signalGraph
      severity: error
      message: There is no indicator named "rsii".
      suggestion: Use "rsi", the nearest name.
      suggestedValue: rsi
  subscriptionTier: pro
