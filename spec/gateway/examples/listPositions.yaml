value:
  code: 0
  message: ok
  data:
    - id: 1
      market: Crypto
      symbol: BTC/USDT
      quantity: 0.01
      avg_price: 129371.269
      currency: USD
      point_value: 1
      notes: Paper position
      source: simulated
      created_at: "2026-05-04T14:30:00.000Z"
      updated_at: "2026-05-04T14:30:00.000Z"
