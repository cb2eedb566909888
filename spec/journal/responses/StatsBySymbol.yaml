description: The statistics of each symbol.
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
          description: The statistics of each symbol.
          additionalProperties: false
          required: [range, breakeven_offset, symbols]
          properties:
            range: {$ref: ../schemas/StatsRange.yaml}
            breakeven_offset: {$ref: ../schemas/BreakevenOffset.yaml}
            symbols:
              type: array
              description: A row for each symbol and currency, highest net P&L first.
              items: {$ref: ../schemas/StatsGroup.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
    examples: {typical: {$ref: ../examples/getStatsBySymbol.yaml}}
