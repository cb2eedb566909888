name: strategy_id
in: query
description: Only this strategy.
schema: {type: string, maxLength: 100}
