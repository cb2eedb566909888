type: object
additionalProperties: false
required: [api]
properties:
  api: {$ref: ../../../generated/ApiName.json, description: An API that places orders on the exchange.}
  reason: {$ref: RejectionReason.yaml}
  calls: {type: integer, minimum: 1, maximum: 10000, default: 1, description: How many calls that place an order it strikes.}
examples: [{api: gateway, reason: halted, calls: 1}]
