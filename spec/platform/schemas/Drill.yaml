type: object
additionalProperties: false
required: [id, api, operation_id, fault, latency_ms, remaining]
properties:
  id: {type: integer, description: The drill's id. Lower ones strike first.}
  api: {type: string, description: "The API's name, as in its mount."}
  operation_id: {type: string, description: "The operation that it strikes, as in that API's contract."}
  fault: {$ref: Fault.yaml}
  latency_ms:
    type: [integer, 'null']
    description: How long it delays a call, in milliseconds of wall time. Null for no delay.
  remaining: {type: integer, description: How many calls it has yet to strike.}
examples:
  - {id: 3, api: journal, operation_id: createTrade, fault: drop_reply, latency_ms: null, remaining: 1}
