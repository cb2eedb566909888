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
  created_at: {$ref: Time.yaml, description: When the job was queued.}
  started_at:
    description: When a worker first took it. Null while it is queued.
    oneOf: [{$ref: Time.yaml}, {type: "null"}]
  finished_at: {description: When it ended. Null until then., oneOf: [{$ref: Time.yaml}, {type: "null"}]}
  user_id:
    type: string
    description: The id of the user who owns the token.
    examples: [0b8f6c1e-52a7-4f0d-9c39-7d1e2a4b6c80]
  agent_token_id: {type: integer, description: The id of the token that submitted it., examples: [3]}
  request:
    description: The body that was submitted, in the contract's spelling.
    oneOf: [{$ref: BacktestRequest.yaml}, {$ref: ExperimentRequest.yaml}]
  result:
    description: Null until the job has succeeded.
    oneOf:
      - {$ref: BacktestResult.yaml}
      - {$ref: ExperimentResult.yaml}
      - {type: "null"}
  error: {type: [string, "null"], description: Why the job failed or was cancelled. Otherwise null., examples: [null]}
  progress:
    description: The latest progress event. Null before the first.
    oneOf: [{$ref: Progress.yaml}, {type: "null"}]
