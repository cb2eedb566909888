description: The tag.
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
          required: [tag]
          properties:
            tag: {$ref: ../schemas/Tag.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
