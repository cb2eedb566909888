value:
  id: 93680e6b-05d1-4d2c-850d-d2917d25515d
  name: Stops compared
  notes: null
  backtestIds: [657f997b-e6d8-4af7-8393-aa14fe257a40]
  backtestCount: 1
  createdAt: "2026-07-22T09:32:00.000Z"
  updatedAt: "2026-07-22T09:32:00.000Z"
  backtests:
    - id: 657f997b-e6d8-4af7-8393-aa14fe257a40
      status: succeeded
      strategyName: RSI recovery
      strategyVersionNumber: 1
      symbol: BTCUSDT
      timeframe: 4h
      source: simulated
      figures:
        returnPct: 0.0001571204677
        maxDrawdown: 0.0378062264
        sharpeRatio: 0.1579230636
        profitFactor: 1.004155942
        winRate: 0.25
        totalPositions: 4
