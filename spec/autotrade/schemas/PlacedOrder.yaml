description: The vendor's pages show the order both at `data` and at `data.data`, so it is at both.
unevaluatedProperties: false
allOf:
  - $ref: ./OrderFields.yaml
  - required: [dependants, data]
    properties:
      dependants: {type: array, description: The order's take-profits and stop-losses., items: {$ref: ./Dependant.yaml}}
      data: {$ref: ./OrderWithLadder.yaml, description: The same order again.}
