description: This key's requests over the last 24 hours.
type: object
additionalProperties: false
required: [requests, errors, requests_last_60s, top_paths, storage]
properties:
  requests: {type: integer, description: "How many the key has made, without this one."}
  errors: {type: integer, description: How many of them got a status of 400 or more.}
  requests_last_60s: {type: integer, description: "How many were made in the last 60 seconds, by the server's clock."}
  top_paths:
    type: array
    description: The ten paths that were called most.
    items:
      type: object
      additionalProperties: false
      required: [path, requests]
      properties:
        path: {type: string, description: Without its query.}
        requests: {type: integer, description: How many calls it got.}
  storage: {$ref: Storage.yaml}
examples:
  - requests: 214
    errors: 3
    requests_last_60s: 12
    top_paths: [{path: /api/v1/trades, requests: 180}]
    storage: {used_bytes: 84120, limit_bytes: 5368709120}
