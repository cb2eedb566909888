value: {id: 657f997b-e6d8-4af7-8393-aa14fe257a40, status: succeeded, progress: 1}
