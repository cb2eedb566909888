description: One server-sent event.
oneOf:
  - type: object
    additionalProperties: false
    required: [event, data]
    properties: {event: {type: string, enum: [snapshot]}, data: {$ref: Job.yaml}}
  - type: object
    additionalProperties: false
    required: [event, id, data]
    properties:
      event: {type: string, enum: [progress]}
      id: {type: integer, examples: [1]}
      data:
        type: object
        additionalProperties: false
        required: [seq, ts, data, terminal]
        properties:
          seq: {type: integer, examples: [1]}
          ts:
            type: number
            description: Unix seconds.
            examples: [1777905000.25]
          data: {$ref: Progress.yaml}
          terminal: {type: boolean}
  - type: object
    additionalProperties: false
    required: [event, data]
    properties:
      event: {type: string, enum: [ping]}
      data:
        type: object
        additionalProperties: false
        required: [ts]
        properties:
          ts:
            type: number
            description: Unix seconds.
            examples: [1777905000.25]
  - type: object
    additionalProperties: false
    required: [event, data]
    properties:
      event: {type: string, enum: [result]}
      data:
        type: object
        additionalProperties: false
        required: [job_id, status, result, error]
        properties:
          job_id: {$ref: JobId.yaml}
          status: {$ref: JobStatus.yaml}
          result:
            description: Null until the job has succeeded.
            oneOf:
              - {$ref: BacktestResult.yaml}
              - {$ref: ExperimentResult.yaml}
              - {type: "null"}
          error: {type: [string, "null"], examples: [null]}
