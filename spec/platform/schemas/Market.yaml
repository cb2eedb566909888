type: string
enum: [Crypto, USStock, Forex, Futures]
