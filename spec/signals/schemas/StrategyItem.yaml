type: object
additionalProperties: false
required: [id, name, asset, status, description, strategy_type, archived, archived_at, created_at]
properties:
  id: {type: string, format: uuid, description: The strategy's id.}
  name: {type: string, description: What lists and the journal call the strategy.}
  asset: {type: string, description: "The symbol that is traded, as the strategy names it."}
  status: {$ref: Status.yaml}
  description: {type: [string, 'null'], description: Your own notes on it.}
  strategy_type: {type: [string, 'null'], description: Your own label. It has no effect.}
  archived: {type: boolean, description: "An archived strategy does not trade, and lists leave it out by default."}
  archived_at: {type: [string, 'null'], format: date-time, description: When it was archived. Otherwise null.}
  created_at: {type: string, format: date-time, description: "When it was made, by the server's clock."}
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
