description: The strategy with its setups.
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
          description: The strategy with its setups.
          additionalProperties: false
          required: [strategy]
          properties:
            strategy: {$ref: ../schemas/Strategy.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
