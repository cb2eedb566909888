operationId: removeMember
summary: Remove a member
description: For an owner, an admin or the member. The keys that they made there stop working for good. The owner cannot leave.
tags: [Workspaces]
security: [{loginToken: []}]
x-mcp: false
parameters:
  - {$ref: ../../parameters/WorkspaceId.yaml}
  - {$ref: ../../parameters/MemberId.yaml}
responses:
  "200": {description: They have left., content: {application/json: {schema: {$ref: ../../schemas/Success.yaml}}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
