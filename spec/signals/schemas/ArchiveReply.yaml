type: object
additionalProperties: false
required: [success, strategy_id, archived]
properties:
  success: {type: boolean, description: True in every reply that is not an error.}
  strategy_id: {type: string, description: The strategy's id.}
  archived: {type: boolean, description: Whether the strategy is archived now.}
examples:
  - {success: true, strategy_id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742, archived: true}
