type: object
additionalProperties: false
properties:
  persist: {type: boolean, description: 'Default true. False shows the new orders, and leaves them to be listed again.'}
examples:
  - {persist: true}
