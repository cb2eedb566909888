value: {code: 0, message: stopped, data: {strategy_id: 1, status: stopped, executor_stopped: true}}
