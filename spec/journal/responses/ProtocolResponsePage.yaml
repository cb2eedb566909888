description: A page of responses.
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
          required: [responses, count, total_count, has_more]
          properties:
            responses:
              type: array
              items: {$ref: ../schemas/ProtocolResponseSummary.yaml}
            count: {$ref: ../schemas/Count.yaml}
            total_count: {$ref: ../schemas/Count.yaml}
            has_more: {type: boolean}
        meta: {$ref: ../schemas/OffsetMeta.yaml}
