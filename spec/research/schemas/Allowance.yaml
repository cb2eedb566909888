type: object
description: "`max` and `remaining` are null where there is no limit."
additionalProperties: false
required: [used, max, remaining, exceeded]
properties:
  used: {type: integer, examples: [3]}
  max: {type: [integer, "null"], examples: [500]}
  remaining: {type: [integer, "null"], examples: [497]}
  exceeded: {type: boolean}
