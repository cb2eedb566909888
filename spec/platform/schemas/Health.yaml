type: object
additionalProperties: false
required: [status, version, apis]
properties:
  status: {type: string, const: ok}
  version: {type: string}
  apis: {type: array, items: {type: string}}
examples:
  - {status: ok, version: 0.1.0, apis: [journal, signals, platform]}
