description: Free-form JSON, stored as sent.
type: [object, "null"]
additionalProperties: true
examples: [{max_risk_pct: 0.5}]
