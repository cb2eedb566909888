description: The category.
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
          description: The category.
          additionalProperties: false
          required: [category]
          properties:
            category: {$ref: ../schemas/TagCategory.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
