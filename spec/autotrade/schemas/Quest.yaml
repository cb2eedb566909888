type: object
additionalProperties: false
required:
  [userId, questId, title, description, award, totalRequirements, completedRequirements, claimed, completed, unlocked,
   requirements]
properties:
  userId: {$ref: ./Id.yaml, description: The id of the user whose progress this is.}
  questId: {$ref: ./Id.yaml, description: "The quest's id, by which to claim it."}
  title: {type: string, description: Its name., examples: [First Trade]}
  description: {type: string, description: What to do., examples: [Have an order filled.]}
  award: {type: integer, description: The bones that claiming it gives., examples: [100]}
  totalRequirements: {type: integer, description: How many requirements it has., examples: [1]}
  completedRequirements: {type: integer, description: How many of them are met., examples: [1]}
  claimed: {type: boolean, description: Whether its award has been taken.}
  completed: {type: boolean, description: "It is unlocked, and every requirement is met."}
  unlocked: {type: boolean, description: False while a quest that it follows is not completed.}
  requirements: {type: array, description: The progress on each., items: {$ref: ./Requirement.yaml}}
