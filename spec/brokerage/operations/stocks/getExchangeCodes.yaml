operationId: getExchangeCodes
summary: Get the exchange codes
description: The codes that trades and quotes carry here, in `x`, `bx` and `ax`.
tags: [Stock data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp: false
responses:
  '200':
    description: The codes.
    content:
      application/json:
        schema: {$ref: ../../schemas/Codes.yaml}
        example: {E: Market Independent}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
