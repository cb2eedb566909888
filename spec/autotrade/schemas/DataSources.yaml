description: Stored for compatibility; no rule reads them. A patch merges by key, and null clears.
type: [object, 'null']
additionalProperties: false
properties:
  fundingRates: {type: boolean}
  openInterest: {type: boolean}
  liquidationData: {type: boolean}
  macroData: {type: boolean}
examples:
  - {fundingRates: true}
