description: An order with its take-profits and stop-losses.
unevaluatedProperties: false
allOf:
  - $ref: ./OrderFields.yaml
  - required: [dependants]
    properties:
      dependants: {type: array, description: The order's take-profits and stop-losses., items: {$ref: ./Dependant.yaml}}
