description: One server-sent event.
oneOf:
  - type: object
    additionalProperties: false
    required: [event, data]
    properties:
      event: {type: string, enum: [snapshot], description: "The frame's `event:` line, which says what `data` holds."}
      data: {$ref: Job.yaml, description: "The frame's `data:` line, as JSON."}
  - type: object
    additionalProperties: false
    required: [event, id, data]
    properties:
      event: {type: string, enum: [progress], description: "The frame's `event:` line, which says what `data` holds."}
      id:
        type: integer
        description: The frame's `id:` line, the same as `seq`. Send it as `Last-Event-ID` to resume.
        examples: [1]
      data:
        type: object
        description: The frame's `data:` line, as JSON.
        additionalProperties: false
        required: [seq, ts, data, terminal]
        properties:
          seq: {type: integer, description: The event's sequence number within the job., examples: [1]}
          ts:
            type: number
            description: When it was sent, in Unix seconds of wall time. A seeded world uses the server's clock.
            examples: [1777905000.25]
          data: {$ref: Progress.yaml, description: What the job reported.}
          terminal: {type: boolean, description: True on the last progress frame.}
  - type: object
    additionalProperties: false
    required: [event, data]
    properties:
      event: {type: string, enum: [ping], description: "The frame's `event:` line, which says what `data` holds."}
      data:
        type: object
        description: The frame's `data:` line, as JSON.
        additionalProperties: false
        required: [ts]
        properties:
          ts:
            type: number
            description: When it was sent, in Unix seconds of wall time. A seeded world uses the server's clock.
            examples: [1777905000.25]
  - type: object
    additionalProperties: false
    required: [event, data]
    properties:
      event: {type: string, enum: [result], description: "The frame's `event:` line, which says what `data` holds."}
      data:
        type: object
        description: The frame's `data:` line, as JSON.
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
          error:
            type: [string, "null"]
            description: Why the job failed or was cancelled. Otherwise null.
            examples: [null]
