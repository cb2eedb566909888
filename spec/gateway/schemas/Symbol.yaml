type: string
minLength: 1
maxLength: 40
examples: [BTC/USDT]
