description: The trade, and how many copies came back with it.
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
          description: The trade, and how many copies came back with it.
          additionalProperties: false
          required: [trade, copies_restored]
          properties:
            trade: {$ref: ../schemas/Trade.yaml}
            copies_restored:
              $ref: ../schemas/Count.yaml
              description: How many copies came back with the trade.
              examples: [0]
        meta: {$ref: ../schemas/Meta.yaml}
