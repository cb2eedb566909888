type: object
additionalProperties: false
required: [name, description]
properties:
  name: {$ref: ScenarioName.yaml}
  description: {type: string, description: What it does to the price.}
examples: [{name: gap_down, description: The next session opens 12% lower.}]
