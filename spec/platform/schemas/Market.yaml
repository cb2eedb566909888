description: The market that a symbol belongs to. It sets the trading hours.
type: string
enum: [Crypto, USStock, Forex, Futures]
