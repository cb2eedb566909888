name: api
in: path
required: true
description: An API whose orders go to the exchange, such as `gateway` or `autotrade`. Any other is a 404.
schema: {$ref: ../../../generated/ApiName.json}
example: gateway
