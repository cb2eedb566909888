value:
  code: 0
  message: ok
  data:
    market: Crypto
    symbol: BTC/USDT
    timeframe: 1D
    source: simulated
    count: 20
    klines:
      - {time: 1776124800, open: 125860.557, high: 128279.924, low: 124108.632, close: 124987.446, volume: 8159}
      - {time: 1776211200, open: 124987.446, high: 126734.28, low: 124077.104, close: 124839.856, volume: 8366}
      - {time: 1776297600, open: 124839.856, high: 131118.269, low: 124548.379, close: 130342.431, volume: 8546}
      - {time: 1776384000, open: 130342.431, high: 131862.408, low: 129090.996, close: 129648.898, volume: 8394}
      - {time: 1776470400, open: 129648.898, high: 131289.586, low: 126745.639, close: 127332.24, volume: 7842}
      - {time: 1776556800, open: 127332.24, high: 127480.446, low: 123070.547, close: 123487.034, volume: 7744}
      - {time: 1776643200, open: 123487.034, high: 123905.402, low: 117475.192, close: 117675.083, volume: 8455}
      - {time: 1776729600, open: 117675.083, high: 125381.738, low: 117600.161, close: 124771.988, volume: 10015}
      - {time: 1776816000, open: 124771.988, high: 126033.243, low: 123125.301, close: 124368.758, volume: 8823}
      - {time: 1776902400, open: 124368.758, high: 125195.574, low: 121878.202, close: 123827.76, volume: 8829}
      - {time: 1776988800, open: 123827.76, high: 124400.089, low: 120735.731, close: 121356.089, volume: 8807}
      - {time: 1777075200, open: 121356.089, high: 123196.924, low: 121075.672, close: 122734.238, volume: 8021}
      - {time: 1777161600, open: 122734.238, high: 124618.418, low: 122162.74, close: 123468.094, volume: 7793}
      - {time: 1777248000, open: 123468.094, high: 126106.827, low: 122168.169, close: 125820.67, volume: 8268}
      - {time: 1777334400, open: 125820.67, high: 128739.592, low: 125189.45, close: 127337.585, volume: 7883}
      - {time: 1777420800, open: 127337.585, high: 129992.182, low: 126686.047, close: 128155.845, volume: 7750}
      - {time: 1777507200, open: 128155.845, high: 130614.56, low: 126402.474, close: 130183.164, volume: 7541}
      - {time: 1777593600, open: 130183.164, high: 131118.764, low: 127588.349, close: 128218.789, volume: 7435}
      - {time: 1777680000, open: 128218.789, high: 130150.81, low: 128208.908, close: 129765.471, volume: 6851}
      - {time: 1777766400, open: 129765.471, high: 130407.438, low: 129241.017, close: 129503.824, volume: 6785}
