description: The summary.
content:
  application/json:
    schema:
      type: object
      additionalProperties: false
      required: [ok, data, meta]
      properties:
        ok: {type: boolean, const: true, description: True in every reply that is not an error.}
        data: {$ref: ../schemas/StatsSummary.yaml}
        meta: {$ref: ../schemas/Meta.yaml}
    examples: {typical: {$ref: ../examples/getStatsSummary.yaml}}
