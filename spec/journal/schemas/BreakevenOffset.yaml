description: A decision whose net P&L is in this closed range is break-even.
type: object
additionalProperties: false
required: [low, high]
properties:
  low: {type: number}
  high: {type: number}
examples: [{low: -5, high: 5}]
