type: [object, 'null']
additionalProperties: false
required: [strategyId, synced, strategyUpdatedAt, settingsUpdatedAt]
properties:
  strategyId: {$ref: ./Id.yaml}
  synced: {type: boolean}
  strategyUpdatedAt: {$ref: ./Time.yaml}
  settingsUpdatedAt: {$ref: ./Time.yaml}
