type: object
additionalProperties: false
properties:
  persist: {type: boolean, description: 'Accepted either way: the call only shows what the clock has made due.'}
examples:
  - {persist: true}
