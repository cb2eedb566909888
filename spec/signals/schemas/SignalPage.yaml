type: object
additionalProperties: false
required: [signals, total, limit, offset]
properties:
  signals: {type: array, description: This page of those that match., items: {$ref: Signal.yaml}}
  total: {type: integer, description: "How many match, on all pages.", examples: [1]}
  limit: {type: integer, description: "How many a page holds, at most.", examples: [50]}
  offset: {type: integer, description: How many were skipped., examples: [0]}
