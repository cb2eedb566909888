description: The statistics of each weekday.
content:
  application/json:
    schema:
      type: object
      additionalProperties: false
      required: [ok, data, meta]
      properties:
        ok: {type: boolean, const: true}
        data:
          type: object
          additionalProperties: false
          required: [range, breakeven_offset, weekdays]
          properties:
            range: {$ref: ../schemas/StatsRange.yaml}
            breakeven_offset: {$ref: ../schemas/BreakevenOffset.yaml}
            weekdays: {type: array, items: {$ref: ../schemas/StatsGroup.yaml}}
        meta: {$ref: ../schemas/Meta.yaml}
