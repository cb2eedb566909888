type: object
additionalProperties: false
required: [results, missing]
properties:
  results:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [strategy_id, strategy_name, asset, status, execution_state, open_positions_count, recent_trades]
      properties:
        strategy_id: {type: string, examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]}
        strategy_name: {type: string, examples: [Ether pullback]}
        asset: {type: string, examples: [ETH]}
        status: {$ref: Status.yaml}
        execution_state: {$ref: ExecutionState.yaml}
        last_evaluated_at: {type: [string, 'null'], format: date-time, examples: ['2026-03-09T10:00:00Z']}
        open_positions_count: {type: integer, examples: [1]}
        recent_trades: {type: array, items: {$ref: Trade.yaml}}
  missing: {type: array, items: {type: string}, examples: [[]]}
