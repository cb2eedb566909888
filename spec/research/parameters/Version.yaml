name: version
in: path
required: true
description: The version number, counted from 1 within the strategy.
schema: {type: integer, minimum: 1, maximum: 1000000, examples: [1]}
