description: A price, in the instrument's quote currency or points. Null for none.
type: [number, "null"]
minimum: 1e-8
maximum: 9999999999.99
examples: [5712.25]
