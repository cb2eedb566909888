type: object
additionalProperties: false
required: [amount, trigger]
properties:
  type: {$ref: ./Side.yaml}
  amount: {$ref: ./OrderAmount.yaml}
  trigger: {$ref: ./OrderTrigger.yaml}
  execution: {$ref: ./OrderExecution.yaml}
