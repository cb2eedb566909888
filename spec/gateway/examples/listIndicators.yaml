value:
  code: 0
  message: ok
  data:
    - id: 1
      name: Average cross
      description: Buys when the fast average crosses the slow one.
      is_buy: 0
      createtime: 1775466000
      updatetime: 1775466000
