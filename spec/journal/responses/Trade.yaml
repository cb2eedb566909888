description: The trade in full.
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
          description: The trade in full.
          additionalProperties: false
          required: [trade]
          properties:
            trade: {$ref: ../schemas/Trade.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
