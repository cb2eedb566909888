description: >-
  `master` copies only from the master account, once one is set. `any_to_all` copies from any member. `manual` copies
  only to the accounts that a request names.
type: string
enum: [master, any_to_all, manual]
