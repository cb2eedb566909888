description: The part of the knowledge index, which says what records are grouped by.
type: string
enum:
  - pattern
  - factor_reliability
  - blind_spot
  - overconfidence
  - lesson
  - price_target_guidance
  - stop_loss_guidance
  - backtest_insight
