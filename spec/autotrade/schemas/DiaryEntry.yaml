type: object
additionalProperties: false
required: [id, userId, log, thoughts, tokenAddress, orderId, figures, source, createdAt]
properties:
  id: {$ref: ./Id.yaml, description: The entry's id.}
  userId: {$ref: ./Id.yaml, description: The id of the user who owns it.}
  log: {type: string, description: What was done., examples: [Buying $100.00 of JUP at the next open.]}
  thoughts: {type: string, description: Why., examples: [The 12-bar EMA crossed above the 26-bar EMA on 4h bars.]}
  tokenAddress:
    type: [string, 'null']
    description: The mint of the token that it is about, if any.
    examples: [JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN]
  orderId: {$ref: ./OptionalId.yaml, description: "The id of the order that it placed, if any."}
  figures:
    type: object
    description: The numbers behind it, by name. Prices and `…Usd` are in dollars, and `quantity` in whole tokens.
    additionalProperties: {type: number}
    examples: [{close: 0.8, ema12: 0.79, ema26: 0.78}]
  source: {$ref: ./Source.yaml}
  createdAt: {$ref: ./Time.yaml, description: "When it was made, by the server's clock."}
