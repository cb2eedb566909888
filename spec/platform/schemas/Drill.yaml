type: object
additionalProperties: false
required: [id, api, operation_id, fault, latency_ms, remaining]
properties:
  id: {type: integer}
  api: {type: string}
  operation_id: {type: string}
  fault: {$ref: Fault.yaml}
  latency_ms: {type: [integer, 'null']}
  remaining: {type: integer, description: Calls still to be struck.}
examples:
  - {id: 3, api: journal, operation_id: createTrade, fault: drop_reply, latency_ms: null, remaining: 1}
