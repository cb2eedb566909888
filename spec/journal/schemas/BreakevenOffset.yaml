description: A decision whose net P&L is in this closed range is break-even.
type: object
additionalProperties: false
required: [low, high]
properties:
  low: {type: number, description: "The bottom, in the leading account's currency."}
  high: {type: number, description: "The top, in the leading account's currency."}
examples: [{low: -5, high: 5}]
