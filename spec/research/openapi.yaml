openapi: 3.1.0
info:
  title: Tradefloor Research
  version: 1.0.0
  summary: Write a strategy as a signal graph, have it checked and repaired, then backtest and monitor it.
  description: Compatible with the Traseq public agent API. All money is paper money, and credits only meter use.
  license: {name: MIT, identifier: MIT}
servers: [{url: /research}, {url: /}]
tags:
  - {name: Discovery, description: What an agent reads before it writes.}
  - {name: Strategies, description: "Strategies, their drafts and their finalised versions."}
  - {name: Templates, description: Built-in strategies to start from.}
  - {name: Backtests, description: Runs of a ready version on past bars.}
  - {name: Analysis, description: A backtest run again under other conditions.}
  - {name: Comparisons, description: Backtests side by side.}
  - {name: Blocks, description: "Conditions written as tokens, to reuse in strategies."}
  - {name: Browser, description: Pages behind the links that an agent shows its user.}
  - {name: Monitors, description: Watch a version's condition on each closed bar.}
  - {name: Webhooks, description: Signed delivery of signal events.}
  - {name: Workspaces, description: "Workspaces and their members, for a signed-in user."}
  - {name: Keys, description: "A workspace's API keys, for its owner and admins."}
x-scopes:
  workspace_read: Read the workspace and its usage.
  system_strategies_read: Read templates.
  strategies_read: Read strategies.
  strategies_write: Validate, create, copy, finalise and change strategies.
  backtests_read: Read backtests.
  backtests_write: Queue and delete backtests.
  signal_monitors_read: Read monitors.
  signal_monitors_write: Create and change monitors.
  signal_events_read: Read signal events.
  webhooks_read: Read webhook endpoints.
  webhooks_write: Create, change and test webhook endpoints.
  analysis_runs_read: Read and preview analysis runs.
  analysis_runs_write: Queue, rename and delete analysis runs.
  comparison_sets_read: Read comparison sets.
  comparison_sets_write: Create, change and delete comparison sets.
  blocks_read: Read blocks, and check or compile tokens.
  blocks_write: Create, change and delete blocks.
x-rate-limits:
  default: [{name: minute, per: key, seconds: 60, limit: 1200, algorithm: fixed}]
  unauthenticated: [{name: public, per: address, seconds: 60, limit: 300}]
  webhookTest: [{name: webhook-tests, per: user, seconds: 60, limit: 20}]
paths:
  /public/v1: {get: {$ref: operations/discovery/getManifest.yaml}}
  /public/v1/health: {get: {$ref: operations/discovery/getHealth.yaml}}
  /public/v1/workspace: {get: {$ref: operations/discovery/getWorkspaceContext.yaml}}
  /public/v1/capabilities: {get: {$ref: operations/discovery/getCapabilities.yaml}}
  /public/v1/usage: {get: {$ref: operations/discovery/getUsage.yaml}}
  /public/v1/usage/estimate: {post: {$ref: operations/discovery/estimateUsage.yaml}}
  /public/v1/strategies/validate: {post: {$ref: operations/strategies/validateStrategy.yaml}}
  /public/v1/strategies:
    post: {$ref: operations/strategies/createStrategy.yaml}
    get: {$ref: operations/strategies/listStrategies.yaml}
  /public/v1/strategies/{strategyId}:
    get: {$ref: operations/strategies/getStrategy.yaml}
    patch: {$ref: operations/strategies/updateStrategy.yaml}
  /public/v1/strategies/{strategyId}/trash: {post: {$ref: operations/strategies/trashStrategy.yaml}}
  /public/v1/strategies/{strategyId}/restore: {post: {$ref: operations/strategies/restoreStrategy.yaml}}
  /public/v1/strategies/{strategyId}/purge: {post: {$ref: operations/strategies/purgeStrategy.yaml}}
  /public/v1/strategies/{strategyId}/versions/finalize:
    post: {$ref: operations/versions/finalizeStrategyVersion.yaml}
  /public/v1/strategies/{strategyId}/versions: {post: {$ref: operations/versions/createStrategyVersion.yaml}}
  /public/v1/strategies/{strategyId}/versions/{version}:
    get: {$ref: operations/versions/getStrategyVersion.yaml}
    patch: {$ref: operations/versions/updateStrategyVersion.yaml}
    delete: {$ref: operations/versions/deleteStrategyVersion.yaml}
  /public/v1/strategies/{strategyId}/versions/{version}/archive:
    post: {$ref: operations/versions/archiveStrategyVersion.yaml}
  /public/v1/strategies/{strategyId}/versions/{version}/restore:
    post: {$ref: operations/versions/restoreStrategyVersion.yaml}
  /public/v1/system-strategies: {get: {$ref: operations/templates/listSystemStrategies.yaml}}
  /public/v1/system-strategies/{key}: {get: {$ref: operations/templates/getSystemStrategy.yaml}}
  /public/v1/system-strategies/{key}/copy: {post: {$ref: operations/templates/copySystemStrategy.yaml}}
  /public/v1/backtests:
    post: {$ref: operations/backtests/runBacktest.yaml}
    get: {$ref: operations/backtests/listBacktests.yaml}
  /public/v1/backtests/{backtestId}:
    get: {$ref: operations/backtests/getBacktest.yaml}
    delete: {$ref: operations/backtests/deleteBacktest.yaml}
  /public/v1/backtests/{backtestId}/progress: {get: {$ref: operations/backtests/getBacktestProgress.yaml}}
  /public/v1/backtests/{backtestId}/trades: {get: {$ref: operations/backtests/listBacktestTrades.yaml}}
  /public/v1/backtests/{backtestId}/equity: {get: {$ref: operations/backtests/listBacktestEquity.yaml}}
  /public/v1/backtests/{backtestId}/price-preview:
    get: {$ref: operations/backtests/getBacktestPricePreview.yaml}
  /public/v1/backtests/{backtestId}/set-primary: {patch: {$ref: operations/backtests/setPrimaryBacktest.yaml}}
  /public/v1/analysis-runs/robustness/preview:
    post: {$ref: operations/analysis/previewRobustnessAnalysis.yaml}
  /public/v1/analysis-runs/robustness:
    post: {$ref: operations/analysis/createRobustnessAnalysis.yaml}
  /public/v1/analysis-runs:
    get: {$ref: operations/analysis/listAnalysisRuns.yaml}
  /public/v1/analysis-runs/{analysisRunId}:
    get: {$ref: operations/analysis/getAnalysisRun.yaml}
    patch: {$ref: operations/analysis/updateAnalysisRun.yaml}
    delete: {$ref: operations/analysis/deleteAnalysisRun.yaml}
  /public/v1/comparison-sets:
    post: {$ref: operations/comparisons/createComparisonSet.yaml}
    get: {$ref: operations/comparisons/listComparisonSets.yaml}
  /public/v1/comparison-sets/{comparisonSetId}:
    get: {$ref: operations/comparisons/getComparisonSet.yaml}
    patch: {$ref: operations/comparisons/updateComparisonSet.yaml}
    delete: {$ref: operations/comparisons/deleteComparisonSet.yaml}
  /public/v1/token-grammar:
    get: {$ref: operations/blocks/getTokenGrammar.yaml}
  /public/v1/token-grammar/materialize:
    post: {$ref: operations/blocks/materializeTokenGrammar.yaml}
  /public/v1/token-grammar/validate:
    post: {$ref: operations/blocks/validateTokenGrammar.yaml}
  /public/v1/blocks/validate:
    post: {$ref: operations/blocks/validateBlock.yaml}
  /public/v1/blocks/compile:
    post: {$ref: operations/blocks/compileBlock.yaml}
  /public/v1/blocks:
    post: {$ref: operations/blocks/createBlock.yaml}
    get: {$ref: operations/blocks/listBlocks.yaml}
  /public/v1/blocks/{blockId}:
    get: {$ref: operations/blocks/getBlock.yaml}
    patch: {$ref: operations/blocks/updateBlock.yaml}
    delete: {$ref: operations/blocks/deleteBlock.yaml}
  /public/v1/signal-monitors:
    post: {$ref: operations/monitors/createSignalMonitor.yaml}
    get: {$ref: operations/monitors/listSignalMonitors.yaml}
  /public/v1/signal-monitors/{monitorId}:
    get: {$ref: operations/monitors/getSignalMonitor.yaml}
    patch: {$ref: operations/monitors/updateSignalMonitor.yaml}
    delete: {$ref: operations/monitors/deleteSignalMonitor.yaml}
  /public/v1/signal-events: {get: {$ref: operations/events/listSignalEvents.yaml}}
  /public/v1/signal-events/{eventId}: {get: {$ref: operations/events/getSignalEvent.yaml}}
  /public/v1/webhook-endpoints:
    post: {$ref: operations/webhooks/createWebhookEndpoint.yaml}
    get: {$ref: operations/webhooks/listWebhookEndpoints.yaml}
  /public/v1/webhook-endpoints/{endpointId}:
    patch: {$ref: operations/webhooks/updateWebhookEndpoint.yaml}
    delete: {$ref: operations/webhooks/deleteWebhookEndpoint.yaml}
  /public/v1/webhook-endpoints/{endpointId}/test: {post: {$ref: operations/webhooks/testWebhookEndpoint.yaml}}
  /public/v1/webhook-endpoints/{endpointId}/deliveries:
    get: {$ref: operations/webhooks/listWebhookDeliveries.yaml}
  /workspaces:
    get: {$ref: operations/workspaces/listWorkspaces.yaml}
    post: {$ref: operations/workspaces/createWorkspace.yaml}
  /workspaces/join:
    post: {$ref: operations/workspaces/joinWorkspace.yaml}
  /workspaces/{workspaceId}/invitations:
    post: {$ref: operations/workspaces/createInvitation.yaml}
  /workspaces/{workspaceId}/members:
    get: {$ref: operations/workspaces/listMembers.yaml}
    post: {$ref: operations/workspaces/addMember.yaml}
  /workspaces/{workspaceId}/members/{memberId}:
    patch: {$ref: operations/workspaces/updateMember.yaml}
    delete: {$ref: operations/workspaces/removeMember.yaml}
  /workspaces/{workspaceId}/api-keys:
    get: {$ref: operations/keys/listApiKeys.yaml}
    post: {$ref: operations/keys/createApiKey.yaml}
  /workspaces/{workspaceId}/api-keys/{apiKeyId}: {delete: {$ref: operations/keys/revokeApiKey.yaml}}
  /view/{viewToken}:
    get: {$ref: operations/browser/viewBacktest.yaml}
  /strategies:
    get: {$ref: operations/browser/viewStrategiesHelp.yaml}
  /backtests:
    get: {$ref: operations/browser/viewBacktestsHelp.yaml}
  /settings/usage:
    get: {$ref: operations/browser/viewUsageHelp.yaml}
  /settings/billing/plan:
    get: {$ref: operations/browser/viewPlanHelp.yaml}
components:
  securitySchemes:
    headerKey:
      type: apiKey
      in: header
      name: x-api-key
      x-credential: key
      description: A `trsq_live_` key.
    bearerKey: {type: http, scheme: bearer, x-credential: key, description: The same key as a bearer token.}
    loginToken:
      type: http
      scheme: bearer
      bearerFormat: JWT
      x-credential: session
      description: A login token, for workspaces and keys.
