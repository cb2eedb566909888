type: object
description: The meaning of each code.
additionalProperties: {type: string, description: What the code means.}
