type: object
additionalProperties: false
required: [status]
properties:
  status: {$ref: Status.yaml}
examples:
  - {status: paper}
