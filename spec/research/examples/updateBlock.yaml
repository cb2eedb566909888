value:
  id: a0a20791-2da2-4168-812e-a11bfff3994f
  name: Hammer at the low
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
  updatedAt: "2026-07-22T09:34:00.000Z"
