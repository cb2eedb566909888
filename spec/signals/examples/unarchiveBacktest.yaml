value: {success: true, backtest_id: a73d5f18-c6e2-4b09-8d41-2f9c0e6b7a35, archived: false}
