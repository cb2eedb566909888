type: object
description: As the signal lists them. One with a default may be left out.
maxProperties: 20
additionalProperties: {type: [number, string, boolean], maxLength: 50}
