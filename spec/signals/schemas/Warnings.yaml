type: array
description: Present only when a feed gave fewer bars than were asked for.
items:
  type: string
  examples: ["The kraken feed's 1h bars of BTC/USDT have a gap of 12 bars, from 2026-10-05 04:00 UTC."]
