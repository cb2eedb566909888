name: symbol
in: path
required: true
description: A stock's symbol.
schema: {type: string, maxLength: 30}
example: AAPL
