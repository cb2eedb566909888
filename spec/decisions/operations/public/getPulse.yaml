operationId: getPulse
summary: Read today's activity
description: Activity since 00:00 UTC.
tags: [Public]
security: []
responses:
  "200":
    description: The activity.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [as_of, today, active_producers, last_submission_at]
          properties:
            as_of:
              type: string
              format: date-time
              examples: [2026-05-04T15:00:00.000Z]
            today: {$ref: ../../schemas/Activity.yaml}
            active_producers: {type: integer, examples: [3]}
            last_submission_at:
              type: [string, "null"]
              format: date-time
              examples: [2026-05-04T15:00:00.000Z]
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
