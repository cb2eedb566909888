name: identifier
in: path
required: true
description: The market's `marketId`, or its `number`.
schema: {type: string, maxLength: 200}
example: fictional-lumizar-phase-3
