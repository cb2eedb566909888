type: object
additionalProperties: false
required: [account, balances, readiness, environment]
properties:
  account:
    type: object
    description: Who is calling, and whether they may trade.
    additionalProperties: false
    required: [id, name, status, apiTradingEnabled]
    properties:
      id: {type: string, format: uuid, description: The user's id.}
      name: {type: string, description: The name of the calling key.}
      status:
        type: string
        enum: [active, pending, not_requested]
        description: "`active` once an admin has approved API access."
      apiTradingEnabled: {type: boolean, description: Access is approved and trading is turned on.}
  balances:
    type: object
    description: Cash only. Shares are under `/positions`.
    additionalProperties: false
    required: [cashUsd]
    properties:
      cashUsd: {type: number, description: "Cash to spend, in mock USDC."}
  readiness: {$ref: Readiness.yaml, description: What stands between the account and a trade.}
  environment:
    type: object
    description: Fixed labels, as the vendor gives them.
    additionalProperties: false
    required: [season, mode, realMoney]
    properties:
      season: {type: string, description: The vendor's name for its trading season.}
      mode: {type: string, description: Says that the cash is mock USDC.}
      realMoney: {type: boolean, const: false, description: All money is paper money.}
examples:
  - account: {id: 7d1f0c9e-3b52-4e86-a0c4-91b6e5d2f837, name: default, status: active, apiTradingEnabled: true}
    balances: {cashUsd: 75}
    readiness:
      canTrade: true
      needsAdminApproval: false
      needsWebSetup: false
      needsFunds: false
      needsTradingSetup: false
      setupUrl: /platform/v1/users/me/predictions-account
      message: The account is ready to trade.
    environment: {season: Season 4, mode: mock-USDC sandbox, realMoney: false}
