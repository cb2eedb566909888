name: backtestId
in: path
required: true
description: The backtest's id.
schema: {$ref: ../schemas/Id.yaml}
