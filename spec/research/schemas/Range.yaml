type: object
description: "The bars that open from `start` to `end`, both included. Default: all history."
additionalProperties: false
properties:
  start: {$ref: Moment.yaml}
  end: {$ref: Moment.yaml}
