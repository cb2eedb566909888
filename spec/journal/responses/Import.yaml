description: What the import did, or with `dry_run` what it would do.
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
          description: What the import did, or with `dry_run` what it would do.
          additionalProperties: false
          required: [import]
          properties: {import: {$ref: ../schemas/Import.yaml}}
        meta: {$ref: ../schemas/Meta.yaml}
