name: apiKeyId
in: path
required: true
description: The key's id.
schema: {type: string, maxLength: 64, examples: [api_key_17]}
