value:
  code: 0
  message: ok
  data:
    - order_uid: 18e62e33f06143158e1c1fa89692861f
      market: Crypto
      symbol: BTC/USDT
      side: buy
      order_type: market
      qty: 0.01
      limit_price: null
      fill_price: 129371.269
      fill_value: 1293.71269
      filled_qty: 0.01
      fee: 0
      status: filled
      note: ""
      source: simulated
      paper: true
      created_at: "2026-05-04T14:30:00.000Z"
      filled_at: "2026-05-04T14:30:00.000Z"
      price_as_of: "2026-05-04T14:30:00.000Z"
    - order_uid: 1f6f1c5842db440184f658fa782ab218
      market: Crypto
      symbol: BTC/USDT
      side: buy
      order_type: limit
      qty: 0.01
      limit_price: 116400
      fill_price: null
      fill_value: null
      filled_qty: 0
      fee: 0
      status: open
      note: Waiting for the limit price.
      source: simulated
      paper: true
      created_at: "2026-05-04T14:30:00.000Z"
      filled_at: null
      price_as_of: null
