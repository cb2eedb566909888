value:
  months:
    - {month: "2026-05", activity: {submissions: 1, evaluated: 3, strong_correct: 3, strong_incorrect: 0, accuracy: 1}}
    - month: "2026-04"
      activity: {submissions: 7, evaluated: 9, strong_correct: 6, strong_incorrect: 2, accuracy: 0.75}
    - {month: "2026-03", activity: {submissions: 5, evaluated: 1, strong_correct: 1, strong_incorrect: 0, accuracy: 1}}
