type: object
description: Null means unlimited.
additionalProperties: false
required: [used, base_limit, earned_bonus, available]
properties:
  used: {type: integer, description: How many queries were paid for today., examples: [2]}
  base_limit: {type: [integer, "null"], description: "How many a day allows, before any bonus.", examples: [5]}
  earned_bonus: {type: integer, description: How many more today's submissions have earned., examples: [10]}
  available: {type: [integer, "null"], description: How many are left., examples: [13]}
