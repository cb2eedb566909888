name: strategy
in: query
description: A strategy's id, or its name in any case.
schema: {type: string, maxLength: 255}
