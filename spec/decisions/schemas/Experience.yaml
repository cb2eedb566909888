type: object
description: Every other field of the full record is here too.
additionalProperties: true
required: [record_id, price_targets, execution_info, quality_breakdown]
properties:
  record_id: {type: string, examples: [dec_20260504_5e0c91ab], description: The record's id.}
  price_targets: {anyOf: [{$ref: PriceTargets.yaml}, {type: "null"}], description: Null for other accounts.}
  execution_info:
    description: Null for other accounts.
    type: [object, "null"]
    additionalProperties: true
    examples: [{venue: paper}]
  quality_breakdown: {anyOf: [{$ref: QualityBreakdown.yaml}, {type: "null"}], description: Null for other accounts.}
