type: object
additionalProperties: false
required:
  - status
  - evaluated_at
  - source
  - metrics
  - result_bucket
  - overall_grade
  - overall_score
  - grade_breakdown
properties:
  status: {type: string, enum: [evaluated, data_unavailable]}
  evaluated_at: {type: string, format: date-time, examples: [2026-05-04T15:00:00.000Z]}
  source: {oneOf: [{$ref: ./Source.yaml}, {type: "null"}]}
  metrics: {oneOf: [{$ref: ./Metrics.yaml}, {type: "null"}]}
  result_bucket: {oneOf: [{$ref: ./Bucket.yaml}, {type: "null"}]}
  overall_grade: {type: [string, "null"], examples: [A-]}
  overall_score: {type: [number, "null"], examples: [3.5]}
  grade_breakdown:
    type: [object, "null"]
    additionalProperties: false
    required: [direction, magnitude, risk_management, timing, calibration, consistency]
    properties:
      direction: {type: number, examples: [4]}
      magnitude: {type: number, examples: [2.95]}
      risk_management: {type: number, examples: [3.57]}
      timing: {type: number, examples: [3.27]}
      calibration: {type: number, examples: [3.51]}
      consistency: {type: number, examples: [3.51]}
