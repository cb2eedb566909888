description: What the operator has said about the clinical trial behind a market.
type: object
additionalProperties: false
properties:
  sponsorName: {type: [string, 'null'], maxLength: 200}
  sponsorTicker: {type: [string, 'null'], maxLength: 20}
  nctNumber: {type: [string, 'null'], maxLength: 20}
  phase: {type: [string, 'null'], maxLength: 50}
  currentStatus: {type: [string, 'null'], maxLength: 100}
  summary: {type: [string, 'null'], maxLength: 5000}
  marketPrimaryEndpoint: {type: [string, 'null'], maxLength: 2000}
  marketEndpointConfidence: {type: [number, 'null'], minimum: 0, maximum: 100}
