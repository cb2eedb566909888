operationId: getMonthly
summary: Read monthly statistics
description: The latest 24 months that had activity, newest first.
tags: [Public]
security: []
responses:
  "200":
    description: The months.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [months]
          properties:
            months:
              type: array
              description: Newest first.
              items:
                type: object
                additionalProperties: false
                required: [month, activity]
                properties:
                  month: {type: string, description: "A UTC month, as `YYYY-MM`.", examples: [2026-05]}
                  activity: {$ref: ../../schemas/Activity.yaml}
        examples: {typical: {$ref: ../../examples/getMonthly.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
