description: The data sources of this asset class.
type: [object, 'null']
additionalProperties: false
properties:
  dataSources: {$ref: ./DataSources.yaml}
