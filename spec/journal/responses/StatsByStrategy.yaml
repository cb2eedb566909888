description: The statistics of each strategy.
content:
  application/json:
    schema:
      type: object
      additionalProperties: false
      required: [ok, data, meta]
      properties:
        ok: {type: boolean, const: true, description: True in every reply that is not an error.}
        data:
          type: object
          description: The statistics of each strategy.
          additionalProperties: false
          required: [range, breakeven_offset, strategies]
          properties:
            range: {$ref: ../schemas/StatsRange.yaml}
            breakeven_offset: {$ref: ../schemas/BreakevenOffset.yaml}
            strategies:
              type: array
              description: A row for each strategy and currency, highest net P&L first.
              items: {$ref: ../schemas/StatsGroup.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
    examples: {typical: {$ref: ../examples/getStatsByStrategy.yaml}}
