name: method
in: query
description: The approach's method, in any case.
schema: {type: string, maxLength: 100, examples: [rsi]}
