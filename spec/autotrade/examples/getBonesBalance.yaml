value: {data: {userId: 7b1e4c52-93a8-4d06-b5f1-2c8e60d4a917, username: trader-7b1e4c52, balance: 50, unclaimed: 125}}
