description: The period that was used. Both ends are days in the user's time zone, or null when open.
type: object
additionalProperties: false
required: [name, from, to, timezone]
properties:
  name: {type: string, description: "The `range` that applied, or `custom` for `from` and `to`."}
  from: {type: [string, "null"], format: date, description: "The first day, included."}
  to: {type: [string, "null"], format: date, description: "The last day, included."}
  timezone: {type: string, description: The user's IANA zone.}
examples: [{name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}]
