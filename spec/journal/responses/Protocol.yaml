description: The protocol with its sections and items.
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
          description: The protocol with its sections and items.
          additionalProperties: false
          required: [protocol]
          properties:
            protocol: {$ref: ../schemas/Protocol.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
