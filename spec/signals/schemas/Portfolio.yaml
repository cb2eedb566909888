type: object
additionalProperties: false
required: [results, missing]
properties:
  results:
    type: array
    description: The strategies that were found, in the order asked.
    items:
      type: object
      additionalProperties: false
      required: [strategy_id, strategy_name, asset, status, execution_state, open_positions_count, recent_trades]
      properties:
        strategy_id: {type: string, description: The strategy's id., examples: [4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742]}
        strategy_name: {type: string, description: The strategy's name., examples: [Ether pullback]}
        asset: {type: string, description: "The symbol that is traded, as the strategy names it.", examples: [ETH]}
        status: {$ref: Status.yaml}
        execution_state: {$ref: ExecutionState.yaml}
        last_evaluated_at:
          type: [string, 'null']
          format: date-time
          description: The close of the last bar that it read. Null unless it is trading.
          examples: ['2026-03-09T10:00:00Z']
        open_positions_count: {type: integer, description: How many positions it holds., examples: [1]}
        recent_trades:
          type: array
          description: Its last five closed trades, newest first.
          items: {$ref: Trade.yaml}
  missing:
    type: array
    description: The ids that name no strategy of your organisation.
    items: {type: string}
    examples: [[]]
