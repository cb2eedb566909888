type: object
additionalProperties: false
required: [time, open, high, low, close, volume]
properties:
  time:
    type: integer
    description: When the bar opens, in Unix seconds.
    examples: [1777852800]
  open: {type: number, examples: [63980]}
  high: {type: number, examples: [64520.5]}
  low: {type: number, examples: [63710]}
  close: {type: number, examples: [64210.5]}
  volume: {type: number, examples: [18250.4]}
