value:
  id: 5946377a-5d56-4f1f-86a2-2f947a77c33e
  status: paused
  strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
  strategyVersion:
    id: 9779cb09-645e-4805-8895-295bf1621cac
    version: 1
    contentHash: 2019ff28f8a977bdf0edaccf1f0ad6d4ffad688cba202b352eb27679ee28e05c
    strategy: {id: 225530da-ee54-4829-8b11-1c829e01909a, name: RSI recovery}
  symbol: BTCUSDT
  timeframe: 4h
  source: simulated
  conditionRole: entry_condition
  triggerPolicy: rising_edge
  evaluationMode: closed_bar
  metadata: {}
  state:
    lastBarOpenTs: 1785470400000
    lastEvaluatedBarTs: 1785470400000
    lastConditionValue: false
    lastEventId: f84f8532-ed4b-4ac5-8345-227493d262f8
    lastSkipReason: null
    error: null
    updatedAt: "2026-07-31T08:00:00.000Z"
  createdAt: "2026-07-22T09:34:00.000Z"
  updatedAt: "2026-07-31T09:30:00.000Z"
