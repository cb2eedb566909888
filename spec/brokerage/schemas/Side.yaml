description: A sell of a stock that is not held is a short sale.
type: string
enum: [buy, sell]
