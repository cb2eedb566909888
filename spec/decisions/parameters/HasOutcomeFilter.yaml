name: has_outcome
in: query
description: Whether the record has been graded.
schema: {type: boolean}
