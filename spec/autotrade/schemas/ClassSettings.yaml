type: [object, 'null']
additionalProperties: false
properties:
  dataSources: {$ref: ./DataSources.yaml}
