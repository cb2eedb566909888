type: object
additionalProperties: false
required: [canTrade, needsAdminApproval, needsWebSetup, needsFunds, needsTradingSetup, setupUrl, message]
properties:
  canTrade: {type: boolean, description: 'Approved, enabled, and holding cash or shares.'}
  needsAdminApproval: {type: boolean, description: API access has not been approved.}
  needsWebSetup: {type: boolean, description: 'Trading is not enabled, or there is nothing to trade with.'}
  needsFunds: {type: boolean, description: There is no cash. This blocks only buys.}
  needsTradingSetup: {type: boolean, description: Trading is not turned on.}
  setupUrl: {type: string, description: The platform route that requests access and turns trading on.}
  message: {type: string, description: "The next step, for people."}
