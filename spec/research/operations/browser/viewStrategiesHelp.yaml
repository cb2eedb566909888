operationId: viewStrategiesHelp
summary: Explain how to manage strategies
description: The vendor's client links here when a quota is reached. The page holds nobody's data.
tags: [Browser]
security: []
responses:
  "200":
    description: The page.
    content: {text/html: {schema: {type: string}, example: "<!doctype html>"}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
