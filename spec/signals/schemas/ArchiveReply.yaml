type: object
additionalProperties: false
required: [success, strategy_id, archived]
properties:
  success: {type: boolean, description: True in every reply that is not an error.}
  strategy_id: {type: string, description: The strategy's id.}
  archived: {type: boolean, description: Whether the strategy is archived now.}
