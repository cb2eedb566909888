type: object
additionalProperties: false
required: [id, userId, log, thoughts, tokenAddress, orderId, figures, source, createdAt]
properties:
  id: {$ref: ./Id.yaml}
  userId: {$ref: ./Id.yaml}
  log: {type: string, examples: [Buying $100.00 of JUP at the next open.]}
  thoughts: {type: string, examples: [The 12-bar EMA crossed above the 26-bar EMA on 4h bars.]}
  tokenAddress: {type: [string, 'null'], examples: [JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN]}
  orderId: {$ref: ./OptionalId.yaml}
  figures: {type: object, additionalProperties: {type: number}, examples: [{close: 0.8, ema12: 0.79, ema26: 0.78}]}
  source: {$ref: ./Source.yaml}
  createdAt: {$ref: ./Time.yaml}
