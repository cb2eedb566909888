value:
  tier: free
  permission_mode: read_write
  can_submit: true
  can_query: true
  quota: {query: {used: 1, base_limit: 5, earned_bonus: 0, available: 4}, check: {used: 0, limit: 20, available: 20}}
