description: The statistics of each tag.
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
          description: The statistics of each tag.
          additionalProperties: false
          required: [range, breakeven_offset, tags]
          properties:
            range: {$ref: ../schemas/StatsRange.yaml}
            breakeven_offset: {$ref: ../schemas/BreakevenOffset.yaml}
            tags:
              type: array
              description: >-
                A row for each tag and currency, highest net P&L first. A trade counts under each of its tags.
              items: {$ref: ../schemas/StatsGroup.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
    examples: {typical: {$ref: ../examples/getStatsByTag.yaml}}
