value:
  code: 0
  message: ok
  data:
    error_type: null
    details: null
    plots_count: 0
    signals_count: 0
    hints: []
    success: true
    msg: The script compiles.
