description: The points that quests have awarded.
type: object
additionalProperties: false
required: [userId, username, balance, unclaimed]
properties:
  userId: {$ref: ./Id.yaml, description: The id of the user who owns it.}
  username: {type: string, description: The name that other users see., examples: [trader-7b1e4c52]}
  balance:
    description: Claimed bones only.
    type: integer
    examples: [150]
  unclaimed: {type: integer, description: The bones of quests that are completed and not yet claimed., examples: [100]}
