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
  status:
    type: string
    enum: [evaluated, data_unavailable]
    description: "`data_unavailable` if prices were still missing a week after the horizon. It then has no grade."
  evaluated_at:
    type: string
    format: date-time
    description: When it was graded, by the server's clock.
    examples: [2026-05-04T15:00:00.000Z]
  source: {oneOf: [{$ref: ./Source.yaml}, {type: "null"}]}
  metrics: {oneOf: [{$ref: ./Metrics.yaml}, {type: "null"}]}
  result_bucket:
    description: How the call turned out. Null until it is graded.
    oneOf: [{$ref: ./Bucket.yaml}, {type: "null"}]
  overall_grade: {type: [string, "null"], description: "`overall_score` as a letter, from `A+` to `F`.", examples: [A-]}
  overall_score: {type: [number, "null"], description: "The mean of five parts, from 0 to 4.", examples: [3.5]}
  grade_breakdown:
    type: [object, "null"]
    description: The parts of the score.
    additionalProperties: false
    required: [direction, magnitude, risk_management, timing, calibration, consistency]
    properties:
      direction: {type: number, description: "From 0 to 4, by the bucket.", examples: [4]}
      magnitude: {type: number, description: "How near the gain came to the target, from 0 to 4.", examples: [2.95]}
      risk_management:
        type: number
        description: How well the price kept from the stop, from 0 to 4.
        examples: [3.57]
      timing:
        type: number
        description: Where the exit lies between the worst and the best gain, from 0 to 4.
        examples: [3.27]
      calibration:
        type: number
        description: How well `confidence` matched the result, from 0 to 4.
        examples: [3.51]
      consistency:
        type: number
        description: The same as `calibration`, from 0 to 4. It is not counted again.
        examples: [3.51]
