description: This key's requests over the last 24 hours.
type: object
additionalProperties: false
required: [requests, errors, requests_last_60s, top_paths, storage]
properties:
  requests: {type: integer}
  errors: {type: integer}
  requests_last_60s: {type: integer}
  top_paths:
    type: array
    items:
      type: object
      additionalProperties: false
      required: [path, requests]
      properties:
        path: {type: string}
        requests: {type: integer}
  storage: {$ref: Storage.yaml}
examples:
  - requests: 214
    errors: 3
    requests_last_60s: 12
    top_paths: [{path: /api/v1/trades, requests: 180}]
    storage: {used_bytes: 84120, limit_bytes: 5368709120}
