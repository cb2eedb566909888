type: object
additionalProperties: false
required: [api]
properties:
  api: {$ref: ../../../generated/ApiName.json, description: The one API on which it works.}
  name: {type: string, minLength: 1, maxLength: 100, default: key, description: What lists call the key.}
  scopes:
    type: array
    description: In that API's spelling. Without a list, every scope that an agent may hold.
    maxItems: 100
    items: {type: string, maxLength: 50}
  expires_at: {type: [string, 'null'], format: date-time, description: On the server's clock.}
examples:
  - {api: journal, name: weekly report, scopes: ['read:trades']}
