description: The statistics of each day.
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
          description: The statistics of each day.
          additionalProperties: false
          required: [range, breakeven_offset, days]
          properties:
            range: {$ref: ../schemas/StatsRange.yaml}
            breakeven_offset: {$ref: ../schemas/BreakevenOffset.yaml}
            days:
              type: array
              description: A row for each day and currency, oldest first. A partial exit's money counts on its own day.
              items: {$ref: ../schemas/StatsGroup.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
    examples: {typical: {$ref: ../examples/getStatsByDay.yaml}}
