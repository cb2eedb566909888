type: object
description: A strategy that is not stored.
additionalProperties: false
required: [asset]
properties:
  name: {type: string, maxLength: 200, description: Repeated in the reply.}
  asset: {type: string, maxLength: 30, description: Any symbol that the market knows.}
  rules: {$ref: Rules.yaml}
  entry: {type: array, items: {$ref: Rule.yaml}, maxItems: 10, description: In place of `rules`.}
  exit: {type: [array, "null"], maxItems: 10, items: {$ref: Rule.yaml}, description: In place of `rules`.}
  reward_factor:
    type: number
    minimum: 0.01
    maximum: 1000
    description: The target's distance, as a multiple of the stop's.
  execution_config: {$ref: ExecutionConfig.yaml}
  execution_state: {$ref: HeldState.yaml}
