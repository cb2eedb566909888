value:
  id: f84f8532-ed4b-4ac5-8345-227493d262f8
  type: strategy.condition.satisfied
  monitorId: 5946377a-5d56-4f1f-86a2-2f947a77c33e
  strategyVersionId: 9779cb09-645e-4805-8895-295bf1621cac
  strategyHash: 2019ff28f8a977bdf0edaccf1f0ad6d4ffad688cba202b352eb27679ee28e05c
  evaluationStatus: evaluated
  symbol: BTCUSDT
  timeframe: 4h
  conditionRole: entry_condition
  triggerPolicy: rising_edge
  barOpenTs: 1785456000000
  barCloseTs: 1785470400000
  payload:
    id: f84f8532-ed4b-4ac5-8345-227493d262f8
    type: strategy.condition.satisfied
    createdAt: "2026-07-31T04:00:00.000Z"
    monitor: {id: 5946377a-5d56-4f1f-86a2-2f947a77c33e, triggerPolicy: rising_edge}
    strategy:
      versionId: 9779cb09-645e-4805-8895-295bf1621cac
      hash: 2019ff28f8a977bdf0edaccf1f0ad6d4ffad688cba202b352eb27679ee28e05c
    condition: {role: entry_condition}
    market: {symbol: BTCUSDT, timeframe: 4h, barOpenTs: 1785456000000, barCloseTs: 1785470400000, source: simulated}
    evaluation: {mode: closed_bar}
  createdAt: "2026-07-31T04:00:00.000Z"
