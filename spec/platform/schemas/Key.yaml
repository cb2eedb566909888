type: object
additionalProperties: false
required: [id, api, name, prefix, scopes, status, expires_at, last_used_at, created_at]
properties:
  id: {type: integer, description: "The key's id, by which to revoke it."}
  api: {type: string, description: The one API on which it works.}
  name: {type: string, description: What lists call the key.}
  prefix: {type: string, description: "Its first characters, by which to recognise it."}
  scopes: {type: array, description: "What it may do, in that API's spelling.", items: {type: string}}
  status: {type: string, enum: [active, expired, revoked], description: Only an `active` key works.}
  expires_at:
    type: [string, 'null']
    format: date-time
    description: When it stops working, by the server's clock. Null for never.
  last_used_at:
    type: [string, 'null']
    format: date-time
    description: When it last made a call. Null if it never has.
  created_at: {type: string, format: date-time, description: When it was issued.}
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
