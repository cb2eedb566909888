value:
  code: 0
  message: ok
  data:
    - {id: 48, agent_name: researcher, route: /api/agent/v1/strategies/1/stop, method: POST, scope_class: T,
       status_code: 200, idempotency_key: null, duration_ms: 66, created_at: "2026-05-04T14:30:00.000Z"}
    - {id: 47, agent_name: researcher, route: /api/agent/v1/quick-trade/kill-switch, method: POST, scope_class: T,
       status_code: 200, idempotency_key: null, duration_ms: 35, created_at: "2026-05-04T14:30:00.000Z"}
    - {id: 46, agent_name: researcher, route: /api/agent/v1/experiments/regime/detect, method: POST, scope_class: B,
       status_code: 200, idempotency_key: null, duration_ms: 338, created_at: "2026-05-04T14:30:00.000Z"}
