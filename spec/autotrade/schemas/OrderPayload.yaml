description: How much to trade, and at what price.
type: object
additionalProperties: false
required: [amount, trigger]
properties:
  type: {$ref: ./Side.yaml, description: "If it is given, it must equal the order's `type`."}
  amount: {$ref: ./OrderAmount.yaml}
  trigger: {$ref: ./OrderTrigger.yaml}
  execution: {$ref: ./OrderExecution.yaml}
