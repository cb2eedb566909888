type: object
description: Send `expr` or `ast`.
additionalProperties: false
properties:
  role: {$ref: BlockRole.yaml}
  expr: {type: object, additionalProperties: true, description: "A condition, as a node of the syntax tree."}
  ast:
    description: A strategy's syntax tree. The role picks its trigger, its filters or its exit.
    type: object
    additionalProperties: true
  includeFragment: {type: boolean, default: true, description: False leaves the fragment out.}
examples:
  - {expr: {kind: pattern, name: hammer}}
