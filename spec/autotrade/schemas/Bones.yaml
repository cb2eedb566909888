type: object
additionalProperties: false
required: [userId, username, balance, unclaimed]
properties:
  userId: {$ref: ./Id.yaml}
  username: {type: string, examples: [trader-7b1e4c52]}
  balance:
    description: Claimed bones only.
    type: integer
    examples: [150]
  unclaimed: {type: integer, examples: [100]}
