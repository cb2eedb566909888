name: min_quality_score
in: query
description: The lowest quality score, from 0 to 1.
schema: {type: number, minimum: 0, maximum: 1, examples: [0.6]}
