description: The account.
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
          description: The account.
          additionalProperties: false
          required: [account]
          properties:
            account: {$ref: ../schemas/Account.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
