name: backtestId
in: path
required: true
description: The backtest's id.
schema: {$ref: ../schemas/Id.yaml}
example: 657f997b-e6d8-4af7-8393-aa14fe257a40
