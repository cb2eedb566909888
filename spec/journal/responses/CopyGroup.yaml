description: The group with its members.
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
          description: The group with its members.
          additionalProperties: false
          required: [copy_group]
          properties:
            copy_group: {$ref: ../schemas/CopyGroup.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
