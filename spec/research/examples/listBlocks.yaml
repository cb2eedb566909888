value:
  data:
    - id: a0a20791-2da2-4168-812e-a11bfff3994f
      name: Hammer
      description: null
      type: signal
      category: Signals
      tokens: [{type: pattern_condition, params: {pattern: hammer}}]
      tags: []
      indicatorFamily: null
      direction: null
      exclusiveGroup: null
      isSystemPreset: false
      presetKey: null
      isPinned: false
      pinnedAt: null
      createdAt: "2026-07-22T09:33:00.000Z"
      updatedAt: "2026-07-22T09:33:00.000Z"
  pagination: {page: 1, limit: 20, total: 1, totalPages: 1}
  categoryCounts: {Signals: 1}
