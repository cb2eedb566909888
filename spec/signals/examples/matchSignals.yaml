value:
  query: RSI is oversold
  top_k: 5
  similarity_threshold: 0.5
  matches:
    - {signal_name: rsi_oversold, description: RSI is below the threshold., similarity_score: 1}
    - signal_name: stochrsi_oversold
      description: >-
        The stochastic RSI, from 0 to 1, is below the threshold. It is unsmoothed: smooth1 and smooth2 have no effect.
      similarity_score: 0.85
    - {signal_name: rsi_overbought, description: RSI is above the threshold., similarity_score: 0.517}
