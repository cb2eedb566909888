name: version
in: path
required: true
description: The version's number.
schema: {type: integer, minimum: 1, maximum: 1000000, examples: [1]}
