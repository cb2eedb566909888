operationId: listBrokers
summary: List brokers
description: The brokers whose exports are recognised.
tags: [Catalogue]
security: [{bearerKey: []}, {headerKey: []}, {loginToken: []}]
parameters:
  - {$ref: ../../parameters/CatalogLimit.yaml}
  - {$ref: ../../parameters/Offset.yaml}
responses:
  "200": {$ref: ../../responses/BrokerPage.yaml}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthorized.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
