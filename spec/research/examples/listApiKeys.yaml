value:
  data:
    - id: api_key_17
      name: nightly-agent
      description: Runs the nightly sweep.
      role: member
      scopes: [workspace_read, backtests_read]
      keyPrefix: trsq_live_22d617d1
      expiresAt: null
      createdAt: "2026-07-22T09:30:00.000Z"
      tokenPreview: trsq_live_22d617d1_...
      status: active
      lastUsedAt: null
      revokedAt: null
      createdBy: {id: d520a050-7a68-4195-8286-ee8b24b6a749, email: trader@example.com, name: trader}
    - id: api_key_12
      name: default
      description: null
      role: member
      scopes:
        [workspace_read, system_strategies_read, strategies_read, strategies_write, backtests_read, backtests_write,
         analysis_runs_read, analysis_runs_write, comparison_sets_read, comparison_sets_write, blocks_read,
         blocks_write, signal_monitors_read, signal_monitors_write, webhooks_read, webhooks_write, signal_events_read]
      keyPrefix: trsq_live_72e939d2
      expiresAt: null
      createdAt: "2026-07-22T09:30:00.000Z"
      tokenPreview: trsq_live_72e939d2_...
      status: active
      lastUsedAt: "2026-07-31T09:30:00.000Z"
      revokedAt: null
      createdBy: {id: d520a050-7a68-4195-8286-ee8b24b6a749, email: trader@example.com, name: trader}
