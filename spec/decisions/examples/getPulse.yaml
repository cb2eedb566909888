value:
  as_of: "2026-05-04T15:00:00.000Z"
  today: {submissions: 1, evaluated: 1, strong_correct: 1, strong_incorrect: 0, accuracy: 1}
  active_producers: 1
  last_submission_at: "2026-05-04T15:00:00.000Z"
