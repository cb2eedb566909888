type: object
additionalProperties: false
required: [request_id, at, api, operation_id, method, path, query, body, status, duration_ms, error, errors]
properties:
  request_id: {type: string, description: The id that the reply gave for it.}
  at: {type: string, format: date-time, description: "When it came, by the server's clock."}
  api: {type: string, description: "The API's name, as in its mount."}
  operation_id: {type: [string, 'null'], description: As in that API's contract. Null if the path matched none.}
  method: {type: string, description: The HTTP method.}
  path: {type: string, description: Without its query.}
  query:
    type: [string, 'null']
    description: On a simulated clock, the first 2,000 characters of the query string, with secrets masked.
  body:
    type: [string, 'null']
    description: On a simulated clock, the first 8,000 characters of the body, with secrets masked. Of a file, only its size.
  status: {type: integer, description: The HTTP status of the reply.}
  duration_ms: {type: integer, description: "How long the reply took, in milliseconds of wall time."}
  error: {type: [string, 'null'], description: Why it was refused. Otherwise null.}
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
