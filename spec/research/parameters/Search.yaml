name: search
in: query
description: Text that the name must hold, in any case.
schema: {type: string, maxLength: 100}
