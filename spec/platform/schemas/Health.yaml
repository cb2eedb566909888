type: object
additionalProperties: false
required: [status, version, apis]
properties:
  status: {type: string, const: ok, description: A server that is not well does not answer 200.}
  version: {type: string, description: The version of Tradefloor that is running.}
  apis: {type: array, description: The names of the APIs that it serves., items: {type: string}}
examples:
  - {status: ok, version: 0.1.0, apis: [journal, signals, platform]}
