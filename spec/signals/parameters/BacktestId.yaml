name: backtest_id
in: path
required: true
description: The backtest's id.
schema: {type: string, maxLength: 100}
example: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35
