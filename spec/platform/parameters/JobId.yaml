name: jobId
in: path
required: true
description: The id that the API gave the job or backtest, with or without hyphens.
schema: {type: string, pattern: '^[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}$'}
example: 3f6c1d52-8a47-4c0b-b1de-5e2f9a7c4410
