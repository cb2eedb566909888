description: What the operator has said about the clinical trial behind a market.
type: object
additionalProperties: false
properties:
  sponsorName: {type: [string, 'null'], maxLength: 200, description: The company that runs the trial.}
  sponsorTicker: {type: [string, 'null'], maxLength: 20, description: Its stock symbol.}
  nctNumber: {type: [string, 'null'], maxLength: 20, description: The trial's number at ClinicalTrials.gov.}
  phase: {type: [string, 'null'], maxLength: 50, description: Such as `Phase 3`.}
  currentStatus:
    type: [string, 'null']
    maxLength: 100
    description: How far the trial has got, in the operator's words.
  summary: {type: [string, 'null'], maxLength: 5000, description: What the trial tests.}
  marketPrimaryEndpoint:
    type: [string, 'null']
    maxLength: 2000
    description: The result on which the market resolves.
  marketEndpointConfidence:
    type: [number, 'null']
    minimum: 0
    maximum: 100
    description: The operator's confidence in that endpoint, from 0 to 100. It has no effect on prices.
