name: account
in: query
description: An account's id, or its name in any case.
schema: {type: string, maxLength: 100}
