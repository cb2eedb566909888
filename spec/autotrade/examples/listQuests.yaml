value:
  data:
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: fd1f5b70-925f-4d60-8e18-06f04bfbcf8a
      title: First Deposit
      description: Receive a deposit.
      award: 50
      totalRequirements: 1
      completedRequirements: 1
      claimed: true
      completed: true
      unlocked: true
      requirements:
        - requirementId: d913ed57-18be-4a62-8c1f-16189f9b346f
          aggregationKind: count
          targetValue: 1
          currentValue: 1
          completed: true
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: 83515dab-6e3c-41b6-8926-667b8dd4be8f
      title: Autopilot
      description: Switch the auto-trader on.
      award: 100
      totalRequirements: 1
      completedRequirements: 0
      claimed: false
      completed: false
      unlocked: true
      requirements:
        - requirementId: 35f5c30e-3ffd-4705-850c-8e198233b5e0
          aggregationKind: count
          targetValue: 1
          currentValue: 0
          completed: false
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: 63aa8cb9-e055-4a9f-866b-f94ce6a7fb1d
      title: First Trade
      description: Have an order filled.
      award: 100
      totalRequirements: 1
      completedRequirements: 1
      claimed: false
      completed: true
      unlocked: true
      requirements:
        - requirementId: f3b72a28-62ed-409e-886a-7223ecb32fe9
          aggregationKind: count
          targetValue: 1
          currentValue: 1
          completed: true
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: 332b8169-6ef4-41ea-8a03-35857613fa2b
      title: Four Figures
      description: Trade $1,000 in all.
      award: 200
      totalRequirements: 1
      completedRequirements: 0
      claimed: false
      completed: false
      unlocked: true
      requirements:
        - requirementId: 14c123ff-7af8-4206-81bc-030d515bbc97
          aggregationKind: sum
          targetValue: 1000
          currentValue: 99.99999994
          completed: false
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: a7b1d618-c597-4ee1-80f4-75e4e18869c2
      title: Three in a Row
      description: Trade on three days in a row.
      award: 300
      totalRequirements: 1
      completedRequirements: 0
      claimed: false
      completed: false
      unlocked: true
      requirements:
        - requirementId: 9c5ca51f-b776-4144-8c54-030b2895b832
          aggregationKind: streak
          targetValue: 3
          currentValue: 1
          completed: false
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: 13ccd94c-dae8-4307-8215-848f01d2a595
      title: Second Opinion
      description: Ask an agent a question.
      award: 25
      totalRequirements: 1
      completedRequirements: 1
      claimed: false
      completed: true
      unlocked: true
      requirements:
        - requirementId: 334f9c52-e572-4c4d-8ccf-7937f9fe720b
          aggregationKind: count
          targetValue: 1
          currentValue: 1
          completed: true
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: 67eb510d-f0ee-4b74-80e5-62c677161b10
      title: Strategist
      description: Save a strategy.
      award: 50
      totalRequirements: 1
      completedRequirements: 0
      claimed: false
      completed: false
      unlocked: true
      requirements:
        - requirementId: 86555fda-7c15-4b70-8511-b2b35fe7ee2b
          aggregationKind: count
          targetValue: 1
          currentValue: 0
          completed: false
    - userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917
      questId: 073e69f7-d038-42b1-829b-18d5a347553a
      title: Regular
      description: Make 25 trades, and trade $10,000 in all.
      award: 500
      totalRequirements: 2
      completedRequirements: 0
      claimed: false
      completed: false
      unlocked: true
      requirements:
        - requirementId: 539b9329-e700-4fde-8789-158e74875d6f
          aggregationKind: count
          targetValue: 25
          currentValue: 1
          completed: false
        - requirementId: 4ef083ff-f565-40a6-8c69-43b95f7ddcba
          aggregationKind: sum
          targetValue: 10000
          currentValue: 99.99999994
          completed: false
  meta: {page: 1, pageSize: 25, total: 8, pages: 1}
