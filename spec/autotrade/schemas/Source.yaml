description: Where the price came from. Null for a dollar stablecoin, or when there is no price.
type: [string, 'null']
enum: [simulated, imported, feed, null]
