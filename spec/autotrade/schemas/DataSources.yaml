description: Stored for compatibility; no rule reads them. A patch merges by key, and null clears.
type: [object, 'null']
additionalProperties: false
properties:
  fundingRates: {type: boolean, description: Asks for the funding rates of perpetual futures.}
  openInterest: {type: boolean, description: Asks for open interest.}
  liquidationData: {type: boolean, description: Asks for liquidations.}
  macroData: {type: boolean, description: Asks for economic figures.}
examples:
  - {fundingRates: true}
