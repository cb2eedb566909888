openapi: 3.1.0
info:
  title: Tradefloor Autotrade
  version: 1.0.0
  summary: Paper wallets, triggered orders with ladders, and an auto-trader that explains each decision.
  description: >-
    Compatible with the Milo partner API. Sign up with a Solana key pair, or use a key from `/platform`, then call
    `/me` for the user id and wallet ids. All tokens are paper, and nothing touches a chain.
  license: {name: MIT, identifier: MIT}
servers: [{url: /autotrade}, {url: /}]
tags:
  - {name: Users, description: Sign-up by wallet signature.}
  - {name: Wallets, description: "Tokens, holdings, transfers and their history."}
  - {name: Orders, description: Market and triggered orders with take-profit and stop-loss ladders.}
  - {name: Positions, description: One token from its first buy until none is left.}
  - {name: Auto-trader, description: Its settings and its diary.}
  - {name: Strategies, description: Presets for the auto-trader that can be shared.}
  - {name: Arena, description: Public strategies that trade their own wallets and are ranked.}
  - {name: Quests, description: Tasks that award bones.}
  - {name: Conversations, description: Questions to an analyst or to the auto-trader.}
x-rate-limits:
  unauthenticated: [{name: unauthenticated, per: address, seconds: 60, limit: 100}]
  siwx: [{name: siwx, per: address, seconds: 60, limit: 5}]
  signup: [{name: signup, per: address, seconds: 60, limit: 5}]
  # Taken by the sign-up handler, once a signature has shown whose wallet it is.
  signupWallet: [{name: signup-wallet, per: user, seconds: 60, limit: 1}]
  me: [{name: me, per: key, seconds: 60, limit: 60}]
  portfolio: [{name: portfolio, per: key, seconds: 60, limit: 60}]
  settingsRead: [{name: settings-read, per: key, seconds: 60, limit: 60}]
  settingsWrite: [{name: settings-write, per: key, seconds: 60, limit: 10}]
  strategyRead: [{name: strategy-read, per: key, seconds: 60, limit: 60}]
  strategyWrite: [{name: strategy-write, per: key, seconds: 60, limit: 10}]
  conversationRead: [{name: conversation-read, per: key, seconds: 60, limit: 30}]
  conversationWrite: [{name: conversation-write, per: key, seconds: 60, limit: 60}]
  # Taken by the conversation handlers. Beyond it a write must be paid for.
  conversationFree: [{name: conversation-free, per: key, seconds: 60, limit: 2}]
  arenaRead: [{name: arena-read, per: key, seconds: 60, limit: 30}]
  arenaWrite: [{name: arena-write, per: key, seconds: 60, limit: 5}]
  questRead: [{name: quest-read, per: key, seconds: 60, limit: 60}]
  questWrite: [{name: quest-write, per: key, seconds: 60, limit: 10}]
  walletActions: [{name: wallet-actions, per: key, seconds: 60, limit: 10}]
  orderCreate: [{name: order-create, per: key, seconds: 60, limit: 5}]
  orderWrite: [{name: order-write, per: key, seconds: 60, limit: 10}]
  orderRead: [{name: order-read, per: key, seconds: 60, limit: 60}]
  close: [{name: close, per: key, seconds: 60, limit: 10}]
  closeAll: [{name: close-all, per: key, seconds: 60, limit: 1}]
paths:
  /skill.md:
    get: {$ref: operations/users/getSkill.yaml}
  /heartbeat.md:
    get: {$ref: operations/users/getHeartbeat.yaml}
  /api/v1/me:
    get: {$ref: operations/users/getMe.yaml}
  /api/v1/users/siwx/message:
    post: {$ref: operations/users/createSiwxMessage.yaml}
  /api/v1/users:
    post: {$ref: operations/users/signup.yaml}
  /api/v1/tokens:
    get: {$ref: operations/wallets/listTokens.yaml}
  /api/v1/wallets/{walletId}/holdings:
    get: {$ref: operations/wallets/getHoldings.yaml}
  /api/v1/wallets/{walletId}/actions/send:
    post: {$ref: operations/wallets/sendTokens.yaml}
  /api/v1/wallets/{walletId}/transactions:
    get: {$ref: operations/wallets/getTransactions.yaml}
  /api/v1/wallets/{walletId}/executed-transactions:
    get: {$ref: operations/wallets/getExecutedTransactions.yaml}
  /api/v1/wallets/{walletId}/orders:
    post: {$ref: operations/orders/createOrder.yaml}
  /api/v1/users/{userId}/orders:
    get: {$ref: operations/orders/listOrders.yaml}
  /api/v1/users/{userId}/orders/{orderId}:
    get: {$ref: operations/orders/getOrder.yaml}
    delete: {$ref: operations/orders/deleteOrder.yaml}
  /api/v1/users/{userId}/orders/{orderId}/pause:
    post: {$ref: operations/orders/pauseOrder.yaml}
  /api/v1/users/{userId}/orders/{orderId}/activate:
    post: {$ref: operations/orders/activateOrder.yaml}
  /api/v1/users/{userId}/positions:
    get: {$ref: operations/positions/listPositions.yaml}
  /api/v1/users/{userId}/positions/close-all:
    post: {$ref: operations/positions/closeAllPositions.yaml}
  /api/v1/users/{userId}/positions/{thesisId}/close:
    post: {$ref: operations/positions/closePosition.yaml}
  /api/v1/users/{userId}/auto-trade-settings:
    get: {$ref: operations/trader/getSettings.yaml}
    patch: {$ref: operations/trader/updateSettings.yaml}
  /api/v1/users/{userId}/diary-logs:
    get: {$ref: operations/trader/getDiaryLogs.yaml}
  /api/v1/users/{userId}/auto-trade-settings/strategies:
    get: {$ref: operations/strategies/listStrategies.yaml}
    post: {$ref: operations/strategies/createStrategy.yaml}
  /api/v1/users/{userId}/auto-trade-settings/strategies/{strategyId}:
    get: {$ref: operations/strategies/getStrategy.yaml}
    patch: {$ref: operations/strategies/updateStrategy.yaml}
    delete: {$ref: operations/strategies/deleteStrategy.yaml}
  /api/v1/users/{userId}/auto-trade-settings/strategies/{strategyId}/sync:
    post: {$ref: operations/strategies/syncStrategy.yaml}
  /api/v1/users/{userId}/arena/deploy:
    post: {$ref: operations/arena/deployArenaStrategy.yaml}
  /api/v1/users/{userId}/arena/withdraw:
    post: {$ref: operations/arena/withdrawArenaStrategy.yaml}
  /api/v1/users/{userId}/arena/leaderboard:
    get: {$ref: operations/arena/getArenaLeaderboard.yaml}
  /api/v1/users/{userId}/quests:
    get: {$ref: operations/quests/listQuests.yaml}
  /api/v1/users/{userId}/quests/bones:
    get: {$ref: operations/quests/getBonesBalance.yaml}
  /api/v1/users/{userId}/quests/{questId}/claim:
    post: {$ref: operations/quests/claimQuest.yaml}
  /api/v1/users/{userId}/conversations:
    get: {$ref: operations/conversations/listConversations.yaml}
    post: {$ref: operations/conversations/createConversation.yaml}
  /api/v1/users/{userId}/conversations/{conversationId}:
    get: {$ref: operations/conversations/getConversation.yaml}
  /api/v1/users/{userId}/conversations/{conversationId}/messages:
    get: {$ref: operations/conversations/getMessages.yaml}
    post: {$ref: operations/conversations/sendMessage.yaml}
components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-API-Key
      x-credential: key
      description: A key that starts with `mk_live_`.
