value: {code: 0, message: ok, data: [{value: Crypto, label: Crypto}]}
