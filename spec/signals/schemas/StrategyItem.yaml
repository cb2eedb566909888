type: object
additionalProperties: false
required: [id, name, asset, status, description, strategy_type, archived, archived_at, created_at]
properties:
  id: {type: string, format: uuid}
  name: {type: string}
  asset: {type: string}
  status: {$ref: Status.yaml}
  description: {type: [string, 'null']}
  strategy_type: {type: [string, 'null']}
  archived: {type: boolean}
  archived_at: {type: [string, 'null'], format: date-time}
  created_at: {type: string, format: date-time}
examples:
  - id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
    name: Ether pullback
    asset: ETH
    status: paper
    description: null
    strategy_type: null
    archived: false
    archived_at: null
    created_at: '2026-03-02T14:30:00Z'
