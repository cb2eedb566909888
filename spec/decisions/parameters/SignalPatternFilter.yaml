name: signal_pattern
in: query
description: The approach's pattern, in any case.
schema: {type: string, maxLength: 100, examples: [pullback]}
