type: string
enum: [buy, sell]
