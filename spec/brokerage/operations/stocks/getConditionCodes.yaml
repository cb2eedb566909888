operationId: getConditionCodes
summary: Get the condition codes
description: The codes that trades and quotes carry here, in `c`.
tags: [Stock data]
security: [{secretKey: []}]
x-rate-limit: data
x-mcp: false
parameters:
  - name: ticktype
    in: path
    required: true
    description: Whose codes to give.
    schema: {type: string, enum: [trade, quote]}
    example: trade
  - name: tape
    in: query
    required: true
    description: The tape, as in `z`.
    schema: {type: string, enum: [A, B, C]}
    example: C
responses:
  '200':
    description: The codes.
    content:
      application/json:
        schema: {$ref: ../../schemas/Codes.yaml}
        example: {'@': Regular Sale}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
