type: object
additionalProperties: false
required: [job_id, kind, status, created_at, started_at, finished_at]
properties:
  job_id: {$ref: JobId.yaml}
  kind: {$ref: JobKind.yaml}
  status: {$ref: JobStatus.yaml}
  created_at: {$ref: Time.yaml, description: When the job was queued.}
  started_at:
    description: When a worker first took it. Null while it is queued.
    oneOf: [{$ref: Time.yaml}, {type: "null"}]
  finished_at: {description: When it ended. Null until then., oneOf: [{$ref: Time.yaml}, {type: "null"}]}
