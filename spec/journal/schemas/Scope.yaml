description: Something that a key can be allowed to do.
type: object
additionalProperties: false
required: [scope, description, granted]
properties:
  scope: {type: string, description: "Its name, as a key lists it."}
  description: {type: string, description: What it allows.}
  granted: {type: boolean, description: Whether this key holds it.}
examples: [{scope: read:trades, description: "Read trades, executions, statistics and exports.", granted: true}]
