description: The emotion.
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
          description: The emotion.
          additionalProperties: false
          required: [emotion]
          properties:
            emotion: {$ref: ../schemas/Emotion.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
