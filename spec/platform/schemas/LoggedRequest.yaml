type: object
additionalProperties: false
required: [request_id, at, api, operation_id, method, path, query, body, status, duration_ms, error, errors]
properties:
  request_id: {type: string}
  at: {type: string, format: date-time}
  api: {type: string}
  operation_id: {type: [string, 'null']}
  method: {type: string}
  path: {type: string}
  query:
    type: [string, 'null']
    description: On a simulated clock, the first 2,000 characters of the query string, with secrets masked.
  body:
    type: [string, 'null']
    description: On a simulated clock, the first 8,000 characters of the body, with secrets masked. Of a file, only its size.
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
    query: null
    body: '{"symbol":"ES"}'
    status: 400
    duration_ms: 3
    error: net_pnl is required.
    errors: [{in: body, field: net_pnl, problem: is required}]
