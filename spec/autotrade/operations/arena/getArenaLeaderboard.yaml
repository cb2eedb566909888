operationId: getArenaLeaderboard
summary: Get the leaderboard
description: Every user's deployed strategies, valued at the latest prices.
tags: [Arena]
security: [{apiKey: []}]
x-rate-limit: arenaRead
parameters:
  - $ref: ../../parameters/UserId.yaml
  - name: timeframe
    in: query
    description: >-
      How far back results count. Default: since deployment.
    schema: {type: string, enum: [1d, 30d, 90d]}
  - name: sortKey
    in: query
    description: What to rank by.
    schema: {type: string, enum: [pnl, winRate, returnPct, accountValue], default: pnl}
  - name: sortDirection
    in: query
    description: The order of the ranking.
    schema: {type: string, enum: [asc, desc], default: desc}
  - $ref: ../../parameters/Page.yaml
  - $ref: ../../parameters/PageSize.yaml
responses:
  '200':
    description: A page of standings.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [data, meta]
          properties:
            data:
              type: array
              description: In the order that `sortKey` and `sortDirection` give.
              items: {$ref: ../../schemas/Standing.yaml}
            meta: {$ref: ../../schemas/PageMeta.yaml}
        examples: {typical: {$ref: ../../examples/getArenaLeaderboard.yaml}}
  '400': {$ref: ../../responses/Invalid.yaml}
  '401': {$ref: ../../responses/Unauthenticated.yaml}
  '404': {$ref: ../../responses/NotFound.yaml}
  '429': {$ref: ../../responses/RateLimited.yaml}
  '5XX': {$ref: ../../responses/ServerError.yaml}
