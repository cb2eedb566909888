type: object
description: 'A node, with the fields of its kind. An operand is `{"ref": id}` or `{"const": number}`.'
additionalProperties: true
required: [id, kind]
properties:
  id:
    type: string
    minLength: 1
    maxLength: 100
    description: Your name for the node, by which others refer to it.
    examples: [rising]
  kind: {$ref: NodeKind.yaml}
