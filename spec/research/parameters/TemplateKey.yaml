name: key
in: path
required: true
description: The template's key.
schema: {type: string, maxLength: 100, examples: [sma-cross]}
