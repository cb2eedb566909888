type: string
minLength: 1
maxLength: 65536
description: A pandas-style script. It is compiled, never executed.
examples:
  - |
    fast = SMA(close, params.get('fast', 10))
    slow = SMA(close, 30)
    df['buy'] = CROSSOVER(fast, slow)
    df['sell'] = CROSSUNDER(fast, slow)
