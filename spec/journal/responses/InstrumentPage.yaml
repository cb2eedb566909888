description: A page of instruments.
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
          description: A page of instruments.
          additionalProperties: false
          required: [instruments, count, total_count, has_more]
          properties:
            instruments:
              type: array
              description: Futures, then forex pairs.
              items: {$ref: ../schemas/Instrument.yaml}
            count: {$ref: ../schemas/Count.yaml, description: How many rows this page holds.}
            total_count: {$ref: ../schemas/Count.yaml, description: "How many rows there are, on all pages."}
            has_more: {type: boolean, description: Whether another page follows., examples: [false]}
        meta: {$ref: ../schemas/OffsetMeta.yaml}
