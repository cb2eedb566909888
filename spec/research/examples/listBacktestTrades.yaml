value:
  data:
    - number: 1
      side: long
      quantity: 0.05666971516
      entryTime: "2026-07-15T16:00:00.000Z"
      entryPrice: 88230.54758
      exitTime: "2026-07-15T20:00:00.000Z"
      exitPrice: 86233.52552
      exitReason: trailing_stop
      fees: 0
      pnl: -113.1706711
      exits: [{time: "2026-07-15T20:00:00.000Z", price: 86233.52552, quantity: 0.05666971516, reason: trailing_stop}]
    - number: 2
      side: long
      quantity: 0.06650112399
      entryTime: "2026-07-18T00:00:00.000Z"
      entryPrice: 74335.80619
      exitTime: "2026-07-18T04:00:00.000Z"
      exitPrice: 72684.82685
      exitReason: trailing_stop
      fees: 0
      pnl: -109.7919819
      exits: [{time: "2026-07-18T04:00:00.000Z", price: 72684.82685, quantity: 0.06650112399, reason: trailing_stop}]
    - number: 3
      side: long
      quantity: 0.06751680018
      entryTime: "2026-07-18T16:00:00.000Z"
      entryPrice: 72404.478
      exitTime: "2026-07-18T20:00:00.000Z"
      exitPrice: 70107.2777396
      exitReason: trailing_stop
      fees: 0
      pnl: -155.099611
      exits: [{time: "2026-07-18T20:00:00.000Z", price: 70107.2777396, quantity: 0.06751680018, reason: trailing_stop}]
    - number: 4
      side: long
      quantity: 0.07259461142
      entryTime: "2026-07-20T04:00:00.000Z"
      entryPrice: 66271.7076912
      exitTime: "2026-07-20T20:00:00.000Z"
      exitPrice: 71501.20698
      exitReason: trailing_stop
      fees: 0
      pnl: 379.6334686
      exits: [{time: "2026-07-20T20:00:00.000Z", price: 71501.20698, quantity: 0.07259461142, reason: trailing_stop}]
  pagination: {page: 1, limit: 1000, total: 4, totalPages: 1}
  source: simulated
