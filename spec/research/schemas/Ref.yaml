type: object
description: Names a node of the graph.
additionalProperties: false
required: [ref]
properties:
  ref: {type: string, minLength: 1, maxLength: 100, description: The node's `id`., examples: [rising]}
