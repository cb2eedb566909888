openapi: 3.1.0
info:
  title: Tradefloor Journal
  version: 1.0.0
  summary: Log trades, review them against your strategies and protocols, and read the statistics.
  description: >-
    Keeps trades with the strategies, checklists, tags and screenshots that explain them, and works out statistics. It
    is compatible with the Tradavity public API. Money is in the currency of a trade's account, and times are UTC.


    Every JSON reply is an envelope of `ok`, then `data` or `error`, then `meta`. In a request, unknown fields are
    refused, NUL characters are dropped from text, and numbers may be sent as strings.
  license: {name: MIT, identifier: MIT}
servers: [{url: /journal}, {url: /}]
tags:
  - {name: Accounts, description: The accounts that trades are logged in.}
  - {name: Trades, description: "Round trips, with their fills and the trader's notes."}
  - {name: Screenshots, description: Charts and documents attached to a trade. A source shares them with its copies.}
  - {name: Strategies, description: "Strategies, their setups, and each setup's checklist of confirmations."}
  - {name: Protocols, description: "Checklists and reviews, and the responses recorded to them."}
  - {name: Tags, description: "Labels for trades, in categories."}
  - {name: Emotions, description: The values that a trade's `emotional_state` can take.}
  - {name: Copy groups, description: Accounts that take the same trades.}
  - name: Statistics
    description: >-
      Figures over the trades that pass the list's filters. `from` and `to` apply to when P&L was realised, and
      currencies are never added together.
  - {name: Files, description: Trades in and out as files.}
  - {name: Catalogue, description: "The caller, and reference lists. Any key can read these."}
x-scopes:
  read:trades: Read trades, executions, statistics and exports.
  write:trades: Log, import, edit, copy, archive and restore trades, and manage emotions.
  read:accounts: Read accounts.
  write:accounts: Create, edit and archive accounts.
  read:strategies: Read strategies and their setups.
  write:strategies: Create, edit and delete strategies.
  read:protocols: Read protocols and their responses.
  write:protocols: Create, edit and delete protocols and their responses.
  read:tags: Read tags and tag categories.
  write:tags: Manage tags and tag categories, and tag trades.
  read:screenshots: List and download screenshots.
  write:screenshots: Upload and delete screenshots.
  read:copy_groups: Read copy groups.
  write:copy_groups: Create, edit and delete copy groups.
  read:catalog: Read the reference lists. Every key holds it.
x-rate-limits:
  default:
    - {name: key, per: key, seconds: 60, limit: {free: 60, pro: 300}}
    - {name: user, per: user, seconds: 60, limit: {free: 180, pro: 900}}
    - {name: key-daily, per: key, seconds: 86400, algorithm: daily, limit: {free: 5000, pro: 50000}}
  unauthenticated: [{name: ip-preauth, per: address, seconds: 60, limit: 100}]
paths:
  /api/v1/accounts:
    get: {$ref: operations/accounts/listAccounts.yaml}
    post: {$ref: operations/accounts/createAccount.yaml}
  /api/v1/accounts/{account_id}:
    get: {$ref: operations/accounts/getAccount.yaml}
    patch: {$ref: operations/accounts/updateAccount.yaml}
    delete: {$ref: operations/accounts/archiveAccount.yaml}
  /api/v1/trades:
    get: {$ref: operations/trades/listTrades.yaml}
    post: {$ref: operations/trades/createTrade.yaml}
  /api/v1/trades/{trade_number}:
    get: {$ref: operations/trades/getTrade.yaml}
    patch: {$ref: operations/trades/updateTrade.yaml}
    delete: {$ref: operations/trades/archiveTrade.yaml}
  /api/v1/trades/{trade_number}/restore:
    post: {$ref: operations/trades/restoreTrade.yaml}
  /api/v1/trades/{trade_number}/copies:
    post: {$ref: operations/trades/copyTrade.yaml}
  /api/v1/trades/{trade_number}/executions:
    get: {$ref: operations/trades/listExecutions.yaml}
    put: {$ref: operations/trades/replaceExecutions.yaml}
  /api/v1/trades/{trade_number}/tags:
    put: {$ref: operations/trades/replaceTradeTags.yaml}
  /api/v1/trades/{trade_number}/confirmations:
    put: {$ref: operations/trades/replaceTradeConfirmations.yaml}
  /api/v1/trades/{trade_number}/screenshots:
    get: {$ref: operations/screenshots/listScreenshots.yaml}
    post: {$ref: operations/screenshots/uploadScreenshot.yaml}
  /api/v1/trades/{trade_number}/screenshots/{screenshot_id}:
    get: {$ref: operations/screenshots/downloadScreenshot.yaml}
    delete: {$ref: operations/screenshots/deleteScreenshot.yaml}
  /api/v1/strategies:
    get: {$ref: operations/strategies/listStrategies.yaml}
    post: {$ref: operations/strategies/createStrategy.yaml}
  /api/v1/strategies/{strategy_id}:
    get: {$ref: operations/strategies/getStrategy.yaml}
    patch: {$ref: operations/strategies/updateStrategy.yaml}
    delete: {$ref: operations/strategies/deleteStrategy.yaml}
  /api/v1/strategies/{strategy_id}/setups:
    get: {$ref: operations/strategies/listSetups.yaml}
  /api/v1/protocols:
    get: {$ref: operations/protocols/listProtocols.yaml}
    post: {$ref: operations/protocols/createProtocol.yaml}
  /api/v1/protocols/{protocol_id}:
    get: {$ref: operations/protocols/getProtocol.yaml}
    patch: {$ref: operations/protocols/updateProtocol.yaml}
    delete: {$ref: operations/protocols/deleteProtocol.yaml}
  /api/v1/protocols/{protocol_id}/responses:
    get: {$ref: operations/protocols/listProtocolResponses.yaml}
    post: {$ref: operations/protocols/createProtocolResponse.yaml}
  /api/v1/protocols/{protocol_id}/responses/{response_id}:
    get: {$ref: operations/protocols/getProtocolResponse.yaml}
    patch: {$ref: operations/protocols/updateProtocolResponse.yaml}
    delete: {$ref: operations/protocols/deleteProtocolResponse.yaml}
  /api/v1/tag-categories:
    get: {$ref: operations/tags/listTagCategories.yaml}
    post: {$ref: operations/tags/createTagCategory.yaml}
  /api/v1/tag-categories/{category_id}:
    patch: {$ref: operations/tags/renameTagCategory.yaml}
    delete: {$ref: operations/tags/deleteTagCategory.yaml}
  /api/v1/tags:
    get: {$ref: operations/tags/listTags.yaml}
    post: {$ref: operations/tags/createTag.yaml}
  /api/v1/tags/{tag_id}:
    patch: {$ref: operations/tags/updateTag.yaml}
    delete: {$ref: operations/tags/deleteTag.yaml}
  /api/v1/emotions:
    get: {$ref: operations/emotions/listEmotions.yaml}
    post: {$ref: operations/emotions/createEmotion.yaml}
  /api/v1/emotions/{emotion_id}:
    delete: {$ref: operations/emotions/deleteEmotion.yaml}
  /api/v1/copy-groups:
    get: {$ref: operations/copy-groups/listCopyGroups.yaml}
    post: {$ref: operations/copy-groups/createCopyGroup.yaml}
  /api/v1/copy-groups/{copy_group_id}:
    get: {$ref: operations/copy-groups/getCopyGroup.yaml}
    patch: {$ref: operations/copy-groups/updateCopyGroup.yaml}
    delete: {$ref: operations/copy-groups/deleteCopyGroup.yaml}
  /api/v1/copy-groups/{copy_group_id}/members:
    put: {$ref: operations/copy-groups/replaceCopyMembers.yaml}
  /api/v1/stats/summary:
    get: {$ref: operations/stats/getStatsSummary.yaml}
  /api/v1/stats/by-symbol:
    get: {$ref: operations/stats/getStatsBySymbol.yaml}
  /api/v1/stats/by-strategy:
    get: {$ref: operations/stats/getStatsByStrategy.yaml}
  /api/v1/stats/by-setup:
    get: {$ref: operations/stats/getStatsBySetup.yaml}
  /api/v1/stats/by-tag:
    get: {$ref: operations/stats/getStatsByTag.yaml}
  /api/v1/stats/by-day:
    get: {$ref: operations/stats/getStatsByDay.yaml}
  /api/v1/stats/by-weekday:
    get: {$ref: operations/stats/getStatsByWeekday.yaml}
  /api/v1/stats/by-hour:
    get: {$ref: operations/stats/getStatsByHour.yaml}
  /api/v1/stats/equity-curve:
    get: {$ref: operations/stats/getEquityCurve.yaml}
  /api/v1/imports:
    post: {$ref: operations/imports/createImport.yaml}
  /api/v1/exports:
    get: {$ref: operations/exports/exportTrades.yaml}
  /api/v1/me:
    get: {$ref: operations/catalog/getProfile.yaml}
  /api/v1/usage:
    get: {$ref: operations/catalog/getUsage.yaml}
  /api/v1/scopes:
    get: {$ref: operations/catalog/listScopes.yaml}
  /api/v1/brokers:
    get: {$ref: operations/catalog/listBrokers.yaml}
  /api/v1/instruments:
    get: {$ref: operations/catalog/listInstruments.yaml}
components:
  securitySchemes:
    bearerKey: {type: http, scheme: bearer, description: A `tvty_` key as a bearer token., x-credential: key}
    headerKey:
      type: apiKey
      in: header
      name: X-API-Key
      description: The same key in a header of its own.
      x-credential: key
    loginToken:
      type: apiKey
      in: header
      name: X-Login-Token
      description: A login token from `/platform`, which the console sends in place of a key.
      x-credential: session
