type: object
additionalProperties: false
properties:
  no_shorting: {type: boolean, description: Whether short sales are refused.}
