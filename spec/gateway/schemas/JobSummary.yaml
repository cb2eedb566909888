type: object
additionalProperties: false
required: [job_id, kind, status, created_at, started_at, finished_at]
properties:
  job_id: {$ref: JobId.yaml}
  kind: {$ref: JobKind.yaml}
  status: {$ref: JobStatus.yaml}
  created_at: {$ref: Time.yaml}
  started_at: {oneOf: [{$ref: Time.yaml}, {type: "null"}]}
  finished_at: {oneOf: [{$ref: Time.yaml}, {type: "null"}]}
