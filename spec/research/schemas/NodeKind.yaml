description: >
  Each kind's fields follow; `?` marks an optional one. Capabilities give their types and ranges.


  - `const` (value): value

  - `market` (value): field, timeframe?, offset?, instrument?

  - `indicator` (value): indicator, args?, output?, timeframe?, offset?, instrument?

  - `state` (value): field, offset?, instrument?

  - `rolling` (value): source, op, period, offset?

  - `math` (value): op, args

  - `capture` (value): value, when, lookback?, offset?

  - `pivot` (value): pivotKind, left, right, select?, n?, timeframe?, offset?

  - `pivot_meta` (value): pivotKind, left, right, metric, select?, n?, timeframe?, offset?

  - `compare` (bool): left, right, op

  - `cross` (bool): left, right, op

  - `between` (bool): value, lower, upper, inclusiveLower?, inclusiveUpper?

  - `near` (bool): left, right, tolerance

  - `all` (bool): items

  - `any` (bool): items

  - `not` (bool): item

  - `pattern` (bool): name

  - `time_window` (bool): timezone?, weekdays?, dates?, between?, at?, cadence?, interval?, weekday?, dayOfMonth?,
  anchorMode?

  - `sequence` (bool): steps

  - `rolling_window` (bool): expr, window, mode, value?

  - `state_machine` (bool): set, reset?, ttlBars?, conflictPolicy?

  - `event` (bool): name, args
type: string
enum:
  - const
  - market
  - indicator
  - state
  - rolling
  - math
  - capture
  - pivot
  - pivot_meta
  - compare
  - cross
  - between
  - near
  - all
  - any
  - not
  - pattern
  - time_window
  - sequence
  - rolling_window
  - state_machine
  - event
