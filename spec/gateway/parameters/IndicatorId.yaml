name: indicator_id
in: path
required: true
description: The indicator's id.
schema: {type: integer, minimum: 0, maximum: 9007199254740991, examples: [1]}
