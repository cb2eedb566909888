value:
  id: 657f997b-e6d8-4af7-8393-aa14fe257a40
  status: succeeded
  strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
  isPrimary: true
  source: simulated
  error: null
  createdAt: "2026-07-22T09:31:00.000Z"
  startedAt: "2026-07-22T09:31:00.000Z"
  finishedAt: "2026-07-22T09:31:00.000Z"
  configJson:
    timeframe: 4h
    signalInstrument: {symbol: BTCUSDT}
    range: {start: 8d}
    execution: {slippage: {kind: fixed, unit: bps, value: 2}}
  strategy: {id: 225530da-ee54-4829-8b11-1c829e01909a, name: RSI recovery}
  summaryJson:
    cagr: 0.007352481928
    source: simulated
    winRate: 0.25
    exposure: 0.1489361702
    netProfit: 1.571204677
    returnPct: 0.0001571204677
    totalFees: 0
    calmarRatio: 0.1944780696
    finalEquity: 10001.5712
    maxDrawdown: 0.0378062264
    sharpeRatio: 0.1579230636
    profitFactor: 1.004155942
    sortinoRatio: 0.2493139413
    strategyTrace: {bars: 47, adjustments: [], adjustedEntries: 0}
    initialBalance: 10000
    totalPositions: 4
    ruleStatsSummary: {exits: [{pnl: 1.571204677, count: 4, reason: trailing_stop}]}
    buyAndHoldReturnPct: -0.2549575678
    systemQualityNumber: 0.003096999799
  result:
    summaryJson:
      cagr: 0.007352481928
      source: simulated
      winRate: 0.25
      exposure: 0.1489361702
      netProfit: 1.571204677
      returnPct: 0.0001571204677
      totalFees: 0
      calmarRatio: 0.1944780696
      finalEquity: 10001.5712
      maxDrawdown: 0.0378062264
      sharpeRatio: 0.1579230636
      profitFactor: 1.004155942
      sortinoRatio: 0.2493139413
      strategyTrace: {bars: 47, adjustments: [], adjustedEntries: 0}
      initialBalance: 10000
      totalPositions: 4
      ruleStatsSummary: {exits: [{pnl: 1.571204677, count: 4, reason: trailing_stop}]}
      buyAndHoldReturnPct: -0.2549575678
      systemQualityNumber: 0.003096999799
    artifactUrls:
      trades: http://127.0.0.1:8080/research/public/v1/backtests/657f997b-e6d8-4af7-8393-aa14fe257a40/trades
      equity: http://127.0.0.1:8080/research/public/v1/backtests/657f997b-e6d8-4af7-8393-aa14fe257a40/equity
  appLinks:
    backtest: http://127.0.0.1:8080/research/view/68ce87d1-2981-41ed-a242-de3a6213b714
    backtestCharts: http://127.0.0.1:8080/research/view/68ce87d1-2981-41ed-a242-de3a6213b714?part=equity#equity
    backtestTrades: http://127.0.0.1:8080/research/view/68ce87d1-2981-41ed-a242-de3a6213b714?part=trades#trades
    backtestAnalytics: http://127.0.0.1:8080/research/view/68ce87d1-2981-41ed-a242-de3a6213b714#figures
    strategy: http://127.0.0.1:8080/research/view/68ce87d1-2981-41ed-a242-de3a6213b714?part=strategy#strategy
    strategyBacktests: >-
      http://127.0.0.1:8080/research/view/68ce87d1-2981-41ed-a242-de3a6213b714?part=strategyBacktests#strategy
  runContext:
    instrument: {symbol: BTCUSDT, venue: simulated, marketType: Crypto}
    timeframe: 4h
    range: {start: 8d, end: 1784707200000}
    resolvedRange: {start: 1784030400000, end: 1784707200000}
    initialBalance: 10000
    execution: {slippage: {kind: fixed, unit: bps, value: 2}}
    strategyId: 225530da-ee54-4829-8b11-1c829e01909a
    strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
    strategyVersionNumber: 1
    createdAt: "2026-07-22T09:31:00.000Z"
    startedAt: "2026-07-22T09:31:00.000Z"
    finishedAt: "2026-07-22T09:31:00.000Z"
  warnings: []
