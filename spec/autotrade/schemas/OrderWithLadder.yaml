unevaluatedProperties: false
allOf:
  - $ref: ./OrderFields.yaml
  - required: [dependants]
    properties:
      dependants: {type: array, items: {$ref: ./Dependant.yaml}}
