value: {code: 0, message: ok, data: {cancelled_open_paper_orders: 1}}
