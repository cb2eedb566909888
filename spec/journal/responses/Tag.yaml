description: The tag.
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
          description: The tag.
          additionalProperties: false
          required: [tag]
          properties:
            tag: {$ref: ../schemas/Tag.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
