operationId: updateAnalysisRun
summary: Rename an analysis run
description: Its result stays as it is.
tags: [Analysis]
security: [{headerKey: [analysis_runs_write]}, {bearerKey: [analysis_runs_write]}]
x-mcp: {default: false}
parameters:
  - {$ref: ../../parameters/AnalysisRunId.yaml}
requestBody:
  required: true
  content:
    application/json:
      schema:
        type: object
        additionalProperties: false
        properties:
          title: {type: string, minLength: 1, maxLength: 200, examples: [First check], description: Shown in lists.}
          description:
            description: Null clears it.
            type: [string, "null"]
            maxLength: 5000
            examples: [Before going to paper.]
        examples: [{title: First check}]
responses:
  "200":
    description: The run.
    content:
      application/json:
        schema: {$ref: ../../schemas/AnalysisRun.yaml}
        examples: {typical: {$ref: ../../examples/getAnalysisRun.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
