type: object
description: The script's `params`.
maxProperties: 100
propertyNames: {maxLength: 100}
additionalProperties: {$ref: Setting.yaml}
examples: [{fast: 10}]
