value:
  ok: true
  data:
    trades:
      - {trade_number: 41, trade_date: "2026-03-17T13:42:10Z", realized_at: "2026-03-17T13:58:40Z", symbol: MES,
         asset_type: futures, direction: short, quantity: 3, gross_pnl: 120, fees: 3.72, net_pnl: 116.28,
         account: {account_id: 12, name: Main, currency: USD}, grade: B, strategy: Opening range,
         setup: Failed breakout, top_tag: Early exit, is_copy: false, is_archived: false}
      - {trade_number: 40, trade_date: "2026-03-13T15:31:25Z", realized_at: "2026-03-13T15:46:25Z", symbol: MNQ,
         asset_type: futures, direction: short, quantity: 2, gross_pnl: -74, fees: 2.48, net_pnl: -76.48,
         account: {account_id: 12, name: Main, currency: USD}, grade: C, strategy: null, setup: null, top_tag: null,
         is_copy: false, is_archived: false}
      - {trade_number: 39, trade_date: "2026-03-12T13:49:00Z", realized_at: "2026-03-12T13:54:00Z", symbol: MES,
         asset_type: futures, direction: long, quantity: 2, gross_pnl: 2.5, fees: 2.48, net_pnl: 0.02,
         account: {account_id: 12, name: Main, currency: USD}, grade: B, strategy: Opening range,
         setup: Failed breakout, top_tag: Early exit, is_copy: false, is_archived: false}
      - {trade_number: 38, trade_date: "2026-03-11T14:08:50Z", realized_at: "2026-03-11T14:43:50Z", symbol: MES,
         asset_type: futures, direction: long, quantity: 3, gross_pnl: 172.5, fees: 3.72, net_pnl: 168.78,
         account: {account_id: 12, name: Main, currency: USD}, grade: A+, strategy: Opening range,
         setup: Failed breakout, top_tag: null, is_copy: false, is_archived: false}
      - {trade_number: 37, trade_date: "2026-03-09T13:55:30Z", realized_at: "2026-03-09T14:02:30Z", symbol: MES,
         asset_type: futures, direction: short, quantity: 3, gross_pnl: -63.75, fees: 3.72, net_pnl: -67.47,
         account: {account_id: 12, name: Main, currency: USD}, grade: B, strategy: Opening range,
         setup: Failed breakout, top_tag: null, is_copy: false, is_archived: false}
      - {trade_number: 36, trade_date: "2026-03-06T16:20:15Z", realized_at: "2026-03-06T16:31:15Z", symbol: MNQ,
         asset_type: futures, direction: long, quantity: 2, gross_pnl: -80, fees: 2.48, net_pnl: -82.48,
         account: {account_id: 12, name: Main, currency: USD}, grade: C, strategy: null, setup: null, top_tag: null,
         is_copy: false, is_archived: false}
      - {trade_number: 35, trade_date: "2026-03-05T14:47:40Z", realized_at: "2026-03-05T15:16:40Z", symbol: MNQ,
         asset_type: futures, direction: long, quantity: 2, gross_pnl: 166, fees: 2.48, net_pnl: 163.52,
         account: {account_id: 12, name: Main, currency: USD}, grade: A, strategy: null, setup: null, top_tag: null,
         is_copy: false, is_archived: false}
      - {trade_number: 34, trade_date: "2026-03-03T15:12:05Z", realized_at: "2026-03-03T15:20:05Z", symbol: MES,
         asset_type: futures, direction: short, quantity: 3, gross_pnl: -60, fees: 3.72, net_pnl: -63.72,
         account: {account_id: 12, name: Main, currency: USD}, grade: B, strategy: Opening range,
         setup: Failed breakout, top_tag: null, is_copy: false, is_archived: false}
      - {trade_number: 33, trade_date: "2026-03-02T14:51:20Z", realized_at: "2026-03-02T15:12:20Z", symbol: MES,
         asset_type: futures, direction: long, quantity: 2, gross_pnl: 92.5, fees: 2.48, net_pnl: 90.02,
         account: {account_id: 12, name: Main, currency: USD}, grade: A, strategy: Opening range,
         setup: Failed breakout, top_tag: null, is_copy: false, is_archived: false}
    count: 9
  meta:
    request_id: req_5d1c07be92f4a6e3
    rate_limit:
      tier: pro
      limit: 300
      remaining: 288
      reset_at: "2026-03-17T20:06:00Z"
      user_ceiling: 900
      user_remaining: 888
    next_cursor: null
    has_more: false
