value:
  success: true
  strategies:
    - id: 4e9b2c60-71d8-4a3f-9c15-b8f0a6d3e742
      name: Ether pullback
      asset: ETH
      status: paper
      description: null
      strategy_type: null
      archived: false
      archived_at: null
      created_at: "2026-03-02T14:30:00Z"
  total: 1
  skip: 0
  limit: 100
