type: object
additionalProperties: false
required:
  - required_fields
  - market_snapshot_completeness
  - factor_specificity
  - risk_identification
  - price_targets_provided
  - method_provided
  - execution_info_provided
properties:
  required_fields: {type: number, examples: [1]}
  market_snapshot_completeness: {type: number, examples: [0]}
  factor_specificity: {type: number, examples: [1]}
  risk_identification: {type: number, examples: [0]}
  price_targets_provided: {type: number, examples: [0]}
  method_provided: {type: number, examples: [0]}
  execution_info_provided: {type: number, examples: [0]}
