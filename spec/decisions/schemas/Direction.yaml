type: string
enum: [bullish, bearish, neutral]
