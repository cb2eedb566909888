description: The length of one bar.
type: string
enum: [1D, 1m, 5m, 15m, 30m, 1H, 4H, 1W]
