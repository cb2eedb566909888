type: object
additionalProperties: false
required: [code, message, job_id, status, data]
properties:
  code: {type: integer, const: 0, description: 0 on success.}
  message: {type: string, description: "A word or two on the outcome, for people.", examples: [queued]}
  job_id: {$ref: JobId.yaml, description: The same as `data.job_id`.}
  status: {$ref: JobStatus.yaml, description: The same as `data.status`.}
  data:
    type: object
    description: The job to poll or stream.
    additionalProperties: false
    required: [job_id, status, kind, created_at]
    properties:
      job_id: {$ref: JobId.yaml}
      status: {$ref: JobStatus.yaml}
      kind: {$ref: JobKind.yaml}
      created_at: {$ref: Time.yaml, description: When the job was queued.}
      duplicate:
        type: boolean
        description: True if the `Idempotency-Key` had been used, so that this is the earlier job.
