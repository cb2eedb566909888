value:
  code: 0
  message: ok
  data:
    market: Crypto
    symbol: BTC/USDT
    source: simulated
    price: 129371.269
    raw: {time: 1777904940, open: 129405.372, high: 129420.972, low: 129343.969, close: 129371.269, volume: 2}
