operationId: streamJob
summary: Follow a job
description: A `snapshot`, `progress` frames, a `ping` after 15 idle seconds, and a `result`. A finished job gives the
  snapshot and the result at once.
tags: [Jobs]
security: [{agentToken: [R]}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/JobId.yaml}
  - name: since
    in: query
    description: Resume after the frame with this sequence number, its `seq`.
    schema: {type: integer, minimum: 0, maximum: 2147483647}
  - name: Last-Event-ID
    in: header
    description: Like `since`; the later of the two counts.
    schema: {type: string, pattern: "^\\d{0,9}$"}
responses:
  "200":
    description: The stream.
    content:
      text/event-stream:
        schema: {$ref: ../../schemas/JobFrame.yaml}
        examples:
          snapshot: {$ref: ../../examples/streamJobSnapshot.yaml}
          progress: {$ref: ../../examples/streamJobProgress.yaml}
          result: {$ref: ../../examples/streamJobResult.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
