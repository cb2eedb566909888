unevaluatedProperties: false
allOf:
  - $ref: ./OrderFields.yaml
