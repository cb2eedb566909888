value:
  priceHistory:
    - {snapshotDate: "2026-03-02T14:29:51.000Z", priceYes: 0.627781}
    - {snapshotDate: "2026-03-01T18:05:16.000Z", priceYes: 0.627688}
    - {snapshotDate: "2026-02-28T14:18:57.000Z", priceYes: 0.611717}
    - {snapshotDate: "2026-02-27T15:39:15.000Z", priceYes: 0.620962}
    - {snapshotDate: "2026-02-26T09:06:10.000Z", priceYes: 0.632165}
    - {snapshotDate: "2026-02-25T13:39:42.000Z", priceYes: 0.609419}
    - {snapshotDate: "2026-02-24T11:19:51.000Z", priceYes: 0.604704}
    - {snapshotDate: "2026-02-23T14:06:37.000Z", priceYes: 0.629382}
    - {snapshotDate: "2026-02-23T09:00:00.000Z", priceYes: 0.62}
  nextCursor: null
