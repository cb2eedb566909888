description: The length of one bar.
type: string
enum: [1m, 5m, 15m, 30m, 1h, 4h, 1d, 1w]
