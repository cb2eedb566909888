name: api
in: path
required: true
description: An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
schema: {$ref: ../schemas/ApiName.yaml}
example: gateway
