operationId: viewBacktest
summary: Show a backtest in a browser
description: >-
  The page behind a backtest's `appLinks`. The link's token opens this one page, and nothing else. A request that
  carries a key is sent on to the API route with the same content.
tags: [Browser]
security: []
parameters:
  - name: viewToken
    in: path
    required: true
    description: From the link.
    schema: {type: string, maxLength: 64, examples: [0b6f7a52-5c1e-4d0a-8f43-2a9e6d7c1b30]}
  - name: part
    in: query
    description: Which route a request with a key is sent on to.
    schema: {type: string, enum: [backtest, equity, trades, strategy, strategyBacktests], default: backtest}
  - name: x-api-key
    in: header
    description: A key, which the route then checks.
    schema: {type: string}
  - name: Authorization
    in: header
    description: The same, as a bearer token.
    schema: {type: string}
responses:
  "200":
    description: The page.
    content: {text/html: {schema: {type: string}, example: "<!doctype html>"}}
  "307":
    description: The request carried a key.
    headers: {Location: {description: The API route., schema: {type: string}}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "404": {$ref: ../../responses/NotFound.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
