name: strategy_id
in: query
description: The same as `strategy`.
schema: {type: string, maxLength: 255}
