value:
  code: 0
  message: ok
  data:
    version: "1"
    doc: docs/scripts.md
    workflow:
      - Write pandas-style Python over df, whose columns are time, open, high, low, close and volume.
      - Check it with POST /indicators/validate. A refusal says what to write instead.
      - Backtest it with POST /backtests, and poll the job.
      - Save it with POST /indicators, and name it in a strategy's indicator_config.indicator_id.
    required_fields:
      signals: df['buy'] and df['sell'], or df['open_long'], close_long, open_short and close_short.
      parameters: Declare each as '# @param name int 14 description', and read it as params['name'].
    forbidden:
      - "Look-ahead: a negative shift, center=True, bfill, a statistic of a whole series, or reading after i in a loop."
      - while, and imports other than numpy, pandas and math.
      - Scripts that define on_bar or initialize.
    starter_template: |
      my_indicator_name = "Average cross"
      my_indicator_description = "Buys when the fast average rises through the slow one."
      # @param fast int 10 Bars in the fast average
      # @param slow int 30 Bars in the slow average
      fast = SMA(close, params["fast"])
      slow = SMA(close, params["slow"])
      df["buy"] = CROSSOVER(fast, slow)
      df["sell"] = CROSSUNDER(fast, slow)
      output = {"name": my_indicator_name, "plots": [{"name": "Fast", "data": fast.tolist()}], "signals": []}
    minimal_indicator_snippet: "output = {\"signal\": EMA(close, 12) > EMA(close, 48)}"
