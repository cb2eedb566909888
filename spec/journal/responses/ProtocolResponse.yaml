description: The response with its answers.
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
          required: [response]
          properties:
            response: {$ref: ../schemas/ProtocolResponse.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
