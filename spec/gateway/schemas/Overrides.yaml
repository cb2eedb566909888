description: Values by dotted path.
type: object
additionalProperties: {$ref: Setting.yaml}
examples: [{indicator_params.fast: 12}]
