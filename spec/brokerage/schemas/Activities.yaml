description: One page of activities.
type: array
items:
  oneOf: [{$ref: FillActivity.yaml}, {$ref: OtherActivity.yaml}]
