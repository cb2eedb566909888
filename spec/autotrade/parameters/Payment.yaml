name: X-PAYMENT
in: header
description: >-
  Proof of payment for a write beyond the free two a minute: JSON, plain or in base64, with `recipient`, `asset`,
  `amount`, `paymentId` and `txSignature`.
schema: {type: string, maxLength: 2000}
