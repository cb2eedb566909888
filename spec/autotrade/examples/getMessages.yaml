value:
  data:
    messages:
      - messageId: 8df40771-5c3e-4cdc-89cc-dff562514192
        role: user
        content: Is JUP overbought?
        createdAt: "2026-03-02T17:56:00.000Z"
      - messageId: 2c321200-5cbe-43f0-81d1-25dcadf72a79
        role: assistant
        content: >-
          I am a rule-based analyst, not a language model: I report indicators for the tokens you name, and your
          holdings.


          JUP is at $0.5522 (simulated data). On 1d bars, it moved 13.1% in 7 bars; RSI(14) is 57.3, which is neutral;
          the price is above its 20-bar average of $0.4226; it is above its 50-bar average of $0.3535; a bar's usual
          range is 17.2%.


          Your trading wallet is worth $1765.16: 4.718928351 SOL ($1667.75), 176.398576 JUP ($97.41, down $2.591).
        createdAt: "2026-03-02T17:56:00.000Z"
    processing: false
  meta: {page: 1, pageSize: 25, total: 2, pages: 1}
