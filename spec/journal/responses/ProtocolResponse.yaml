description: The response with its answers.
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
          description: The response with its answers.
          additionalProperties: false
          required: [response]
          properties:
            response: {$ref: ../schemas/ProtocolResponse.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
