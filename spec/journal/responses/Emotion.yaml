description: The emotion.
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
          required: [emotion]
          properties:
            emotion: {$ref: ../schemas/Emotion.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
