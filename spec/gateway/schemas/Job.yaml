type: object
additionalProperties: false
required:
  - job_id
  - kind
  - status
  - created_at
  - started_at
  - finished_at
  - user_id
  - agent_token_id
  - request
  - result
  - error
  - progress
properties:
  job_id: {$ref: JobId.yaml}
  kind: {$ref: JobKind.yaml}
  status: {$ref: JobStatus.yaml}
  created_at: {$ref: Time.yaml}
  started_at: {oneOf: [{$ref: Time.yaml}, {type: "null"}]}
  finished_at: {oneOf: [{$ref: Time.yaml}, {type: "null"}]}
  user_id: {type: string, examples: [0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80]}
  agent_token_id: {type: integer, examples: [3]}
  request: {oneOf: [{$ref: BacktestRequest.yaml}, {$ref: ExperimentRequest.yaml}]}
  result:
    description: Null until the job has succeeded.
    oneOf:
      - {$ref: BacktestResult.yaml}
      - {$ref: ExperimentResult.yaml}
      - {type: "null"}
  error: {type: [string, "null"], examples: [null]}
  progress: {oneOf: [{$ref: Progress.yaml}, {type: "null"}]}
