description: >-
  `takeProfits` and `stopLosses` may hold 8 rungs between them.
type: object
additionalProperties: false
required: [tokenAddress, type, payload]
properties:
  tokenAddress: {$ref: ./Mint.yaml}
  type: {$ref: ./Side.yaml}
  status:
    type: string
    enum: [active, draft]
    default: active
    description: A `draft` does nothing until it is activated. Default `active`.
  expiresAt:
    description: >-
      A market order that is left as a draft lasts 120 minutes at most. A time that only a simulated clock has passed
      counts as a lifetime from wall time.
    $ref: ./OptionalTime.yaml
  positionThesisId:
    description: An open position in this token. Without it, the order finds that position itself.
    $ref: ./OptionalId.yaml
  walletId:
    description: Must equal the one in the path.
    $ref: ./Id.yaml
  payload: {$ref: ./OrderPayload.yaml}
  takeProfits:
    type: array
    maxItems: 5
    description: Sells to place above the buy's price, once it has filled.
    items: {$ref: ./TakeProfit.yaml}
  stopLosses:
    type: array
    maxItems: 5
    description: Sells to place below the buy's price, once it has filled.
    items: {$ref: ./StopLoss.yaml}
examples:
  - tokenAddress: JUPyiwrYJFskUPiHa7hkeR8VUtAeFoSYbKedZNsDvCN
    type: buy
    payload:
      type: buy
      amount: {type: absolute_usd, amount: 100}
      trigger: {type: absolute, trigger: price, operator: gte, value: 0}
    takeProfits: [{percentage: 50, profitPercentage: 20}]
    stopLosses: [{percentage: 100, lossPercentage: 10}]
