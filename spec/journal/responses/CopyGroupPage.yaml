description: A page of copy groups.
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
          required: [copy_groups, count, total_count, has_more]
          properties:
            copy_groups: {type: array, items: {$ref: ../schemas/CopyGroupSummary.yaml}}
            count: {$ref: ../schemas/Count.yaml}
            total_count: {$ref: ../schemas/Count.yaml}
            has_more: {type: boolean}
        meta: {$ref: ../schemas/OffsetMeta.yaml}
