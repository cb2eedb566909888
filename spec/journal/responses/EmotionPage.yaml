description: A page of emotions.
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
          description: A page of emotions.
          additionalProperties: false
          required: [emotions, count, total_count, has_more]
          properties:
            emotions:
              type: array
              description: The built-in ones, then your own.
              items: {$ref: ../schemas/Emotion.yaml}
            count: {$ref: ../schemas/Count.yaml, description: How many rows this page holds.}
            total_count: {$ref: ../schemas/Count.yaml, description: "How many rows there are, on all pages."}
            has_more: {type: boolean, description: Whether another page follows., examples: [false]}
        meta: {$ref: ../schemas/OffsetMeta.yaml}
