description: The strategy with its setups.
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
          required: [strategy]
          properties:
            strategy: {$ref: ../schemas/Strategy.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
