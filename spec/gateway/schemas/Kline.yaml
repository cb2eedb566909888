type: object
additionalProperties: false
required: [time, open, high, low, close, volume]
properties:
  time:
    type: integer
    description: When the bar opens, in Unix seconds.
    examples: [1777852800]
  open: {type: number, description: "The first price, in the quote currency.", examples: [63980]}
  high: {type: number, description: "The highest price, in the quote currency.", examples: [64520.5]}
  low: {type: number, description: "The lowest price, in the quote currency.", examples: [63710]}
  close: {type: number, description: "The last price, in the quote currency.", examples: [64210.5]}
  volume:
    type: number
    description: What traded, in units of the asset, or as an imported file gave it.
    examples: [18250.4]
