operationId: logOut
summary: Log out
description: Ends the login token that is sent, in every server process. The user's other tokens and keys go on.
tags: [Users]
security: [{loginToken: []}]
responses:
  '204': {description: The token has ended.}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
