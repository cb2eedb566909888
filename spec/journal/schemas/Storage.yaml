description: Screenshot storage. The limit is null on the unlimited plan.
type: object
additionalProperties: false
required: [used_bytes, limit_bytes]
properties:
  used_bytes: {type: integer, description: "What stored screenshots take up, in bytes."}
  limit_bytes: {type: [integer, "null"], description: "The plan's cap, in bytes."}
examples: [{used_bytes: 84120, limit_bytes: 5368709120}]
