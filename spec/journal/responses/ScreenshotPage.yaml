description: A page of screenshots.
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
          required: [screenshots, count, total_count, has_more]
          properties:
            screenshots: {type: array, items: {$ref: ../schemas/Screenshot.yaml}}
            count: {$ref: ../schemas/Count.yaml}
            total_count: {$ref: ../schemas/Count.yaml}
            has_more: {type: boolean}
        meta: {$ref: ../schemas/OffsetMeta.yaml}
