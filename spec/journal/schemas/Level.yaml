description: A price level, or null for none.
type: [number, "null"]
minimum: 1e-8
maximum: 9999999999.99
examples: [5712.25]
