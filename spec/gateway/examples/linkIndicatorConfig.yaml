value:
  code: 0
  message: ok
  data: {indicator_code: "df['buy'] = CROSSOVER(SMA(close, 10), SMA(close, 30))", indicator_id: 1}
