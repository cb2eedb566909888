value:
  success: true
  symbol: BTC
  data: {current_price: 114557.651, market_cap: null, volume_24h: 1346723209, data_source: simulated}
