type: object
description: 'A graph node that needs no id. An operand is another such node, or `{"const": number}`.'
additionalProperties: true
required: [kind]
properties:
  kind: {$ref: NodeKind.yaml}
