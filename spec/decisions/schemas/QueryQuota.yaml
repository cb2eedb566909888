type: object
description: Null means unlimited.
additionalProperties: false
required: [used, base_limit, earned_bonus, available]
properties:
  used: {type: integer, examples: [2]}
  base_limit: {type: [integer, "null"], examples: [5]}
  earned_bonus: {type: integer, examples: [10]}
  available: {type: [integer, "null"], examples: [13]}
