type: string
description: |
  - `move`: the price changes by `percent` over `minutes`, and stays there.
  - `gap`: the price changes by `percent` at once, between two bars.
  - `halt`: there are no bars and no fills for `minutes`.
  - `volatility`: moves are `factor` times as large for `minutes`.
enum: [move, gap, halt, volatility]
