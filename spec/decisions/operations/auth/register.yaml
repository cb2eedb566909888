operationId: register
summary: Sign up
description: Creates a user on the free plan, and logs them in.
tags: [Auth]
security: []
x-rate-limit: signup
x-mcp: false
requestBody:
  required: true
  content: {application/json: {schema: {$ref: ../../schemas/Registration.yaml}}}
responses:
  "201":
    description: A login token.
    content: {application/json: {schema: {$ref: ../../schemas/Session.yaml}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "409": {$ref: ../../responses/Conflict.yaml}
  "413": {$ref: ../../responses/TooLarge.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
