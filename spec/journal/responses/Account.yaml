description: The account.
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
          required: [account]
          properties:
            account: {$ref: ../schemas/Account.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
