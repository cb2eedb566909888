description: The trade in full.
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
          required: [trade]
          properties:
            trade: {$ref: ../schemas/Trade.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
