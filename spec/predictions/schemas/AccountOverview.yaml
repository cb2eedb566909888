type: object
additionalProperties: false
required: [account, balances, readiness, environment]
properties:
  account:
    type: object
    additionalProperties: false
    required: [id, name, status, apiTradingEnabled]
    properties:
      id: {type: string, format: uuid}
      name: {type: string, description: The name of the calling key.}
      status: {type: string, enum: [active, pending, not_requested]}
      apiTradingEnabled: {type: boolean}
  balances:
    type: object
    additionalProperties: false
    required: [cashUsd]
    properties:
      cashUsd: {type: number}
  readiness: {$ref: Readiness.yaml}
  environment:
    type: object
    additionalProperties: false
    required: [season, mode, realMoney]
    properties:
      season: {type: string}
      mode: {type: string}
      realMoney: {type: boolean, const: false}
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
