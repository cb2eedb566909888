type: object
description: 'A node, with the fields of its kind. An operand is `{"ref": id}` or `{"const": number}`.'
additionalProperties: true
required: [id, kind]
properties:
  id: {type: string, minLength: 1, maxLength: 100, examples: [rising]}
  kind: {$ref: NodeKind.yaml}
