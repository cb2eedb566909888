operationId: getAuthoringContract
summary: Learn how to write a script
description: Read this before writing a first script. Then check the script with `validate_indicator_code`.
tags: [Indicators]
security: [{agentToken: [R]}]
x-mcp: {name: get_indicator_authoring_contract, default: false}
responses:
  "200":
    description: The rules, and two scripts to start from.
    content:
      application/json:
        schema:
          type: object
          additionalProperties: false
          required: [code, message, data]
          properties:
            code: {type: integer, const: 0, description: Always 0.}
            message: {type: string, examples: [ok], description: A word on the outcome.}
            data:
              type: object
              description: The rules.
              additionalProperties: false
              required:
                - version
                - doc
                - workflow
                - required_fields
                - forbidden
                - starter_template
                - minimal_indicator_snippet
              properties:
                version: {type: string, examples: ["1"], description: Of these rules.}
                doc: {type: string, examples: [docs/scripts.md], description: Where the manual has them in full.}
                workflow:
                  description: The steps from a script to a result.
                  type: array
                  items: {type: string}
                  examples: [[Write the script.]]
                required_fields:
                  description: What a script must set.
                  type: object
                  additionalProperties: {type: string}
                  examples: [{signals: "Set df['buy']."}]
                forbidden:
                  description: What is refused.
                  type: array
                  items: {type: string}
                  examples: [[Reading a later bar.]]
                starter_template: {$ref: ../../schemas/Code.yaml}
                minimal_indicator_snippet: {$ref: ../../schemas/Code.yaml}
        examples: {typical: {$ref: ../../examples/getAuthoringContract.yaml}}
  "400": {$ref: ../../responses/Invalid.yaml}
  "401": {$ref: ../../responses/Unauthenticated.yaml}
  "403": {$ref: ../../responses/Forbidden.yaml}
  "429": {$ref: ../../responses/RateLimited.yaml}
  5XX: {$ref: ../../responses/ServerError.yaml}
