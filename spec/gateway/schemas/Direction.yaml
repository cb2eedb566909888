type: string
enum: [long, short, both]
