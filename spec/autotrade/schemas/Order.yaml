description: An order, without its ladder.
unevaluatedProperties: false
allOf:
  - $ref: ./OrderFields.yaml
