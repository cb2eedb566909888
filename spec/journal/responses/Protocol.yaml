description: The protocol with its sections and items.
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
          required: [protocol]
          properties:
            protocol: {$ref: ../schemas/Protocol.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
