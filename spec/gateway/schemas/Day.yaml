type: string
maxLength: 40
description: "`YYYY-MM-DD`, with an optional time; UTC unless it has an offset. An end is included."
examples: [2024-01-01]
