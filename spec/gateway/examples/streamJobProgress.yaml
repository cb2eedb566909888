value:
  event: progress
  id: 2
  data: {seq: 2, ts: 1777905000, data: {phase: running, ts: 1777905000, fraction: 0.5}, terminal: false}
