name: trade_quality_grade
in: query
description: The same as `grade`.
schema: {type: string, enum: [A+, A, B, C, F]}
