name: symbol
in: query
description: The whole symbol, in any case.
schema: {type: string, maxLength: 50}
