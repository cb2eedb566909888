type: object
additionalProperties: false
required: [id, api, name, prefix, scopes, status, expires_at, last_used_at, created_at]
properties:
  id: {type: integer}
  api: {type: string}
  name: {type: string}
  prefix: {type: string}
  scopes: {type: array, items: {type: string}}
  status: {type: string, enum: [active, expired, revoked]}
  expires_at: {type: [string, 'null'], format: date-time}
  last_used_at: {type: [string, 'null'], format: date-time}
  created_at: {type: string, format: date-time}
examples:
  - id: 12
    api: journal
    name: weekly report
    prefix: tvty_4fQ9xKd2
    scopes: ['read:trades', 'read:catalog']
    status: active
    expires_at: null
    last_used_at: '2026-03-06T21:05:12.000Z'
    created_at: '2026-03-02T14:30:00.000Z'
