type: object
additionalProperties: false
required: [id, api, reason, remaining]
properties:
  id: {type: integer, description: Drills strike in the order of their ids.}
  api: {type: string, description: The API whose orders it rejects.}
  reason: {$ref: RejectionReason.yaml}
  remaining: {type: integer, description: How many calls it has yet to strike.}
examples: [{id: 4, api: gateway, reason: halted, remaining: 1}]
