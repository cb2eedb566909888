description: The kind of instrument.
type: string
enum: [futures, forex, stocks, options, crypto]
