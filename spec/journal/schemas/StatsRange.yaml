description: The period that was used. Both ends are days in the user's time zone, or null when open.
type: object
additionalProperties: false
required: [name, from, to, timezone]
properties:
  name: {type: string}
  from: {type: [string, "null"], format: date}
  to: {type: [string, "null"], format: date}
  timezone: {type: string}
examples: [{name: 30d, from: "2026-02-15", to: "2026-03-17", timezone: America/Chicago}]
