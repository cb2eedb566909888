description: The length of one bar.
type: string
enum: [5m, 15m, 30m, 1h, 4h, 1D, 1d, 1H, 4H]
