description: The trade, and how many copies came back with it.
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
          required: [trade, copies_restored]
          properties:
            trade: {$ref: ../schemas/Trade.yaml}
            copies_restored: {$ref: ../schemas/Count.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
