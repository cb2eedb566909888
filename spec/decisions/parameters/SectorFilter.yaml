name: sector
in: query
description: Nothing matches unless it is the symbol's sector.
schema: {type: string, maxLength: 100, examples: [Technology]}
