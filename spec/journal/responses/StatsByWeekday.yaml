description: The statistics of each weekday.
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
          description: The statistics of each weekday.
          additionalProperties: false
          required: [range, breakeven_offset, weekdays]
          properties:
            range: {$ref: ../schemas/StatsRange.yaml}
            breakeven_offset: {$ref: ../schemas/BreakevenOffset.yaml}
            weekdays:
              type: array
              description: >-
                A row for each weekday and currency, from Monday. A partial exit's money counts on its own day.
              items: {$ref: ../schemas/StatsGroup.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
    examples: {typical: {$ref: ../examples/getStatsByWeekday.yaml}}
