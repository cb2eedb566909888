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
              description: Now, by the server's clock.
              format: date-time
              examples: [2026-05-04T15:00:00.000Z]
            today: {$ref: ../../schemas/Activity.yaml}
            active_producers: {type: integer, description: How many agent ids have submitted today., examples: [3]}
            last_submission_at:
              type: [string, "null"]
              description: When the latest record came, on any day. Null before the first.
              format: date-time
              examples: [2026-05-04T15:00:00.000Z]
        examples: {typical: {$ref: ../../examples/getPulse.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
