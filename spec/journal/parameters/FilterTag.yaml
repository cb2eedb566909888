name: tag
in: query
description: The name of any of the trade's tags, in any case.
schema: {type: string, maxLength: 100}
