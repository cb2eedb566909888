name: min_quality_score
in: query
description: The lowest quality score.
schema: {type: number, minimum: 0, maximum: 1, examples: [0.6]}
