description: The parts of the quality score.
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
  required_fields: {type: number, description: "Always 1, on a scale from 0 to 1. It weighs 0.40.", examples: [1]}
  market_snapshot_completeness:
    type: number
    description: Readings given, up to two in each section, from 0 to 1. It weighs 0.10.
    examples: [0]
  factor_specificity:
    type: number
    description: How precise the two best reasons are, from 0 to 1. It weighs 0.32.
    examples: [1]
  risk_identification:
    type: number
    description: How precise the three best risks are, from 0 to 1. It weighs 0.07.
    examples: [0]
  price_targets_provided:
    type: number
    description: The fraction of the three levels that are given. It weighs 0.05.
    examples: [0]
  method_provided:
    type: number
    description: Fields of `approach`, up to four, from 0 to 1. It weighs 0.04.
    examples: [0]
  execution_info_provided:
    type: number
    description: Goes from 0 to 1 if `execution_info` holds anything. It weighs 0.02.
    examples: [0]
