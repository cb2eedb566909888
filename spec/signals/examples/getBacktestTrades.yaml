value:
  success: true
  backtest_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
  trade_count: 12
  trades:
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-1, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-1, asset: ETH,
       outcome: loss, profit_loss: -73.68166645, profit_loss_pct: -0.01846085249, fees: 7.91671218,
       beginning_balance: 10000, ending_balance: 9926.318334, entry_price: 2158.536969, exit_price: 2122.970043,
       position_size: 1.849048047, exit_reason: SL, opened_at: "2025-12-26T11:00:00Z",
       closed_at: "2025-12-26T17:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-2, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-2, asset: ETH,
       outcome: loss, profit_loss: -61.25332993, profit_loss_pct: -0.03094223422, fees: 3.901853893,
       beginning_balance: 9926.318334, ending_balance: 9865.065004, entry_price: 2239.5493072, exit_price: 2174.666864,
       position_size: 0.8839290469, exit_reason: SL, opened_at: "2026-01-02T16:00:00Z",
       closed_at: "2026-01-03T16:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-3, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-3, asset: ETH,
       outcome: loss, profit_loss: -56.20783109, profit_loss_pct: -0.04727524328, fees: 2.324013246,
       beginning_balance: 9865.065004, ending_balance: 9808.857173, entry_price: 2265.8237362, exit_price: 2163.135327,
       position_size: 0.5247312546, exit_reason: SL, opened_at: "2026-01-07T13:00:00Z",
       closed_at: "2026-01-07T22:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-4, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-4, asset: ETH,
       outcome: loss, profit_loss: -55.50537242, profit_loss_pct: -0.04962789506, fees: 2.183540011,
       beginning_balance: 9808.857173, ending_balance: 9753.3518, entry_price: 1884.588079, exit_price: 1794.739267,
       position_size: 0.5934617407, exit_reason: SL, opened_at: "2026-01-30T18:00:00Z",
       closed_at: "2026-01-31T14:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-5, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-5, asset: ETH,
       outcome: loss, profit_loss: -52.19801539, profit_loss_pct: -0.08516686607, fees: 1.174758971,
       beginning_balance: 9752.534168, ending_balance: 9700.336153, entry_price: 2106.8326054, exit_price: 1931.438546,
       position_size: 0.2909064118, exit_reason: SL, opened_at: "2026-02-10T03:00:00Z",
       closed_at: "2026-02-12T18:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-6, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-6, asset: ETH,
       outcome: loss, profit_loss: -53.34114825, profit_loss_pct: -0.06523857457, fees: 1.583506421,
       beginning_balance: 9701.153785, ending_balance: 9647.812636, entry_price: 2050.557823, exit_price: 1920.753665,
       position_size: 0.3987363937, exit_reason: SL, opened_at: "2026-02-12T02:00:00Z",
       closed_at: "2026-02-12T19:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-7, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-7, asset: ETH,
       outcome: loss, profit_loss: -51.63726716, profit_loss_pct: -0.0850781806, fees: 1.163404168,
       beginning_balance: 9647.812636, ending_balance: 9596.175369, entry_price: 2984.33328404,
       exit_price: 2736.152123, position_size: 0.2033750783, exit_reason: SL, opened_at: "2026-02-24T12:00:00Z",
       closed_at: "2026-02-24T13:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-9, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-9, asset: ETH,
       outcome: loss, profit_loss: -59.0607495, profit_loss_pct: -0.03100514162, fees: 3.75443274,
       beginning_balance: 9595.103753, ending_balance: 9536.043004, entry_price: 3543.53078252,
       exit_price: 3440.647287, position_size: 0.537562574, exit_reason: SL, opened_at: "2026-03-03T08:00:00Z",
       closed_at: "2026-03-03T08:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-8, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-8, asset: ETH,
       outcome: loss, profit_loss: -54.16657554, profit_loss_pct: -0.0505466155, fees: 2.091157121,
       beginning_balance: 9537.11462, ending_balance: 9482.948044, entry_price: 3608.97818916, exit_price: 3433.599134,
       position_size: 0.2969306583, exit_reason: SL, opened_at: "2026-02-28T08:00:00Z",
       closed_at: "2026-03-04T11:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-10, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-10, asset: ETH,
       outcome: loss, profit_loss: -55.57598323, profit_loss_pct: -0.03967951347, fees: 2.748415612,
       beginning_balance: 9482.948044, ending_balance: 9427.372061, entry_price: 3429.81437912,
       exit_price: 3300.451279, position_size: 0.4083665863, exit_reason: SL, opened_at: "2026-03-13T12:00:00Z",
       closed_at: "2026-03-13T16:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-11, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-11, asset: ETH,
       outcome: win, profit_loss: 137.2280683, profit_loss_pct: 0.06791616072, fees: 4.182512634,
       beginning_balance: 9427.372061, ending_balance: 9564.600129, entry_price: 3360.55083876,
       exit_price: 3595.742843, position_size: 0.6012559023, exit_reason: TP, opened_at: "2026-03-15T15:00:00Z",
       closed_at: "2026-03-17T08:00:00Z"}
    - {id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-12, position_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35-12, asset: ETH,
       outcome: loss, profit_loss: -3.649085237, profit_loss_pct: -0.003336917719, fees: 2.18563587,
       beginning_balance: 9564.600129, ending_balance: 9560.951044, entry_price: 3602.41102516,
       exit_price: 3597.59007708, position_size: 0.303560491, exit_reason: END, opened_at: "2026-03-26T00:00:00Z",
       closed_at: "2026-03-26T01:00:00Z"}
