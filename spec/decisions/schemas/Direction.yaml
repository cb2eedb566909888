description: Where the price is expected to go. `neutral` expects it to stay.
type: string
enum: [bullish, bearish, neutral]
