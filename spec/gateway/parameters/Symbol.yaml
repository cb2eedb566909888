name: symbol
in: query
required: true
description: The symbol.
schema: {$ref: ../schemas/Symbol.yaml}
