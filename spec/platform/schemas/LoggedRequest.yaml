type: object
additionalProperties: false
required: [request_id, at, api, operation_id, method, path, status, duration_ms, error, errors]
properties:
  request_id: {type: string}
  at: {type: string, format: date-time}
  api: {type: string}
  operation_id: {type: [string, 'null']}
  method: {type: string}
  path: {type: string}
  status: {type: integer}
  duration_ms: {type: integer}
  error: {type: [string, 'null']}
  errors: {type: array, items: {$ref: FieldError.yaml}, description: The first ten fields that were refused.}
examples:
  - request_id: req_5c1e9a7b3d2f8046
    at: '2026-03-02T14:30:00.000Z'
    api: journal
    operation_id: createTrade
    method: POST
    path: /api/v1/trades
    status: 400
    duration_ms: 3
    error: net_pnl is required.
    errors: [{in: body, field: net_pnl, problem: is required}]
