type: object
additionalProperties: false
required: [code, message, job_id, status, data]
properties:
  code: {type: integer, const: 0}
  message: {type: string, examples: [queued]}
  job_id: {$ref: JobId.yaml}
  status: {$ref: JobStatus.yaml}
  data:
    type: object
    additionalProperties: false
    required: [job_id, status, kind, created_at]
    properties:
      job_id: {$ref: JobId.yaml}
      status: {$ref: JobStatus.yaml}
      kind: {$ref: JobKind.yaml}
      created_at: {$ref: Time.yaml}
      duplicate: {type: boolean}
