value: {data: {thesisId: 90755635-7caa-496a-8a5e-986bcac5343b, cancelled: 2, sellOrderCreated: true}}
