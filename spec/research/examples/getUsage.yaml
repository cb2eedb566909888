value:
  subscription: {tier: pro}
  billingPeriod: {start: "2026-07-01T00:00:00.000Z", end: "2026-08-01T00:00:00.000Z"}
  budget: {totalUsd: 10000, usedUsd: 0.9, remainingUsd: 9999.1}
  limits:
    strategies: {used: 1, max: 2000, remaining: 1999, exceeded: false}
    retainedStrategies: {used: 1, max: 4000, remaining: 3999, exceeded: false}
    savedResults: {used: 1, max: 10000, remaining: 9999, exceeded: false}
