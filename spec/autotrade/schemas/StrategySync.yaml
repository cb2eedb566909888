description: Whether the settings still match their strategy. Null if none is linked.
type: [object, 'null']
additionalProperties: false
required: [strategyId, synced, strategyUpdatedAt, settingsUpdatedAt]
properties:
  strategyId: {$ref: ./Id.yaml, description: The id of the linked strategy.}
  synced: {type: boolean, description: False once the strategy has been edited since it was copied.}
  strategyUpdatedAt: {$ref: ./Time.yaml, description: When the strategy last changed.}
  settingsUpdatedAt: {$ref: ./Time.yaml, description: When the settings last changed.}
