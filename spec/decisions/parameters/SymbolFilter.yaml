name: symbol
in: query
required: true
description: Any symbol that the market knows.
schema: {type: string, minLength: 1, maxLength: 30, examples: [MSFT]}
