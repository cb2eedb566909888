value:
  estimatedCostUsd: 0.1
  breakdown: {barsPerCredit: 100000, minimumCostUsd: 0.1}
  estimatedCandleCount: 8760
  currentBalanceUsd: 10000
  afterBalanceUsd: 9999.9
  wouldCauseOverage: false
  overageAmountUsd: 0
