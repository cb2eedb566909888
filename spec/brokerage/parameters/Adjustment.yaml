name: adjustment
in: query
description: >-
  `raw` gives prices and volumes as they traded. `split` and `all` restate them in today's shares. `dividend` and
  `spin-off` change nothing, since the market has neither. Several may be joined by commas.
schema:
  type: string
  maxLength: 60
  pattern: ^(raw|all|split|dividend|spin-off)(,(raw|all|split|dividend|spin-off))*$
  default: raw
