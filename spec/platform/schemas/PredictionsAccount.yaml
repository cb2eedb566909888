type: object
additionalProperties: false
required: [access, tradingEnabled, cashUsd]
properties:
  access:
    type: string
    enum: [none, requested, approved]
    description: Whether the user has asked for the API, and an admin has approved it.
  tradingEnabled: {type: boolean, description: The user's own switch. Trading also needs `access` to be `approved`.}
  cashUsd: {type: number, description: "Cash to spend, in mock USDC."}
examples:
  - {access: approved, tradingEnabled: true, cashUsd: 100}
