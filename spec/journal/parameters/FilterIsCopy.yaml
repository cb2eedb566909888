name: is_copy
in: query
description: True for copies only, false to leave them out.
schema: {type: boolean}
