description: A symbol of the market, such as `BTC/USDT` or `AAPL`.
type: string
minLength: 1
maxLength: 40
examples: [BTC/USDT]
