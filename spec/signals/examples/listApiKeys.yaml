value:
  keys:
    - id: "17"
      key_prefix: local_mrzTRm
      name: bot
      created_at: "2026-03-02T14:30:00Z"
      expires_at: "2026-04-01T14:30:00Z"
      scopes: []
      last_used_at: null
      revoked_at: null
      is_active: true
