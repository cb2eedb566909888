value:
  workspace: {id: 9f8d6872-be84-4ec7-86f9-7d8644909dcf, name: Personal, slug: personal-9f8d6872}
  role: member
  apiKey:
    id: api_key_12
    name: default
    role: member
    scopes:
      [workspace_read, system_strategies_read, strategies_read, strategies_write, backtests_read, backtests_write,
       analysis_runs_read, analysis_runs_write, comparison_sets_read, comparison_sets_write, blocks_read, blocks_write,
       signal_monitors_read, signal_monitors_write, webhooks_read, webhooks_write, signal_events_read]
    expiresAt: null
  subscription: {tier: pro, unlimited: false}
