value:
  id: 657f997b-e6d8-4af7-8393-aa14fe257a40
  status: queued
  strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
  isPrimary: false
  source: simulated
  error: null
  createdAt: "2026-07-22T09:31:00.000Z"
  startedAt: null
  finishedAt: null
  configJson:
    timeframe: 4h
    signalInstrument: {symbol: BTCUSDT}
    range: {start: 8d}
    execution: {slippage: {kind: fixed, unit: bps, value: 2}}
  strategy: {id: 225530da-ee54-4829-8b11-1c829e01909a, name: RSI recovery}
  summaryJson: null
  result: null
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
    resolvedRange: {start: 1784021460000, end: 1784707200000}
    initialBalance: 10000
    execution: {slippage: {kind: fixed, unit: bps, value: 2}}
    strategyId: 225530da-ee54-4829-8b11-1c829e01909a
    strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
    strategyVersionNumber: 1
    createdAt: "2026-07-22T09:31:00.000Z"
    startedAt: null
    finishedAt: null
  warnings: []
