type: object
additionalProperties: false
required: [api, operation_id, fault]
properties:
  api: {$ref: ../../../generated/ApiName.json, description: The API whose operation it strikes.}
  operation_id: {type: string, maxLength: 100, description: As in that API's contract.}
  fault: {$ref: Fault.yaml}
  calls: {type: integer, minimum: 1, maximum: 10000, default: 1, description: How many calls it strikes.}
  latency_ms:
    type: integer
    minimum: 1
    maximum: 60000
    description: The delay, in milliseconds of wall time. It is needed for `latency`, and delays any other fault.
examples:
  - {api: journal, operation_id: createTrade, fault: drop_reply, calls: 1}
