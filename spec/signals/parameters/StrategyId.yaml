name: strategy_id
in: path
required: true
description: The strategy's id.
schema: {type: string, maxLength: 100}
example: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
