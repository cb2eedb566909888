type: object
description: "`max` and `remaining` are null where there is no limit."
additionalProperties: false
required: [used, max, remaining, exceeded]
properties:
  used: {type: integer, description: How many the workspace holds., examples: [3]}
  max: {type: [integer, "null"], description: How many its tier allows., examples: [500]}
  remaining: {type: [integer, "null"], description: How many more fit., examples: [497]}
  exceeded: {type: boolean, description: True when no more fit.}
