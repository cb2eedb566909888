extends: [recommended-strict, diff-recommended]
plugins: [./scripts/generate/house-style.mjs]
telemetry: off

rules:
  house/error-responses: error
  house/examples: error
  house/closed-objects: error
  house/declared-policies: error
  house/described-fields: error
  operation-description: error
  operation-tag-defined: error
  operation-singular-tag: error
  no-invalid-media-type-examples: {severity: error, allowAdditionalProperties: true}
  no-invalid-parameter-examples: error
  no-invalid-schema-examples: {severity: error, allowAdditionalProperties: true}
  rule/operation-id-casing:
    subject: {type: Operation, property: operationId}
    assertions: {casing: camelCase}
  # The vendors chose the paths; the router prefers a literal segment to a parameter.
  no-ambiguous-paths: off
  # A `required` list in a conditional branch names properties that its parent defines.
  no-required-schema-properties-undefined: off
