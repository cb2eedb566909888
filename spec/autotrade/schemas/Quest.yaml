type: object
additionalProperties: false
required:
  [userId, questId, title, description, award, totalRequirements, completedRequirements, claimed, completed, unlocked,
   requirements]
properties:
  userId: {$ref: ./Id.yaml}
  questId: {$ref: ./Id.yaml}
  title: {type: string, examples: [First Trade]}
  description: {type: string, examples: [Have an order filled.]}
  award: {type: integer, examples: [100]}
  totalRequirements: {type: integer, examples: [1]}
  completedRequirements: {type: integer, examples: [1]}
  claimed: {type: boolean}
  completed: {type: boolean}
  unlocked: {type: boolean}
  requirements: {type: array, items: {$ref: ./Requirement.yaml}}
