description: The usage.
content:
  application/json:
    schema:
      type: object
      additionalProperties: false
      required: [ok, data, meta]
      properties:
        ok: {type: boolean, const: true}
        data: {$ref: ../schemas/Usage.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
