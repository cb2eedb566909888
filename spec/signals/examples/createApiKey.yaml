value:
  success: true
  key: local_mrzTRmEXAMPLEr4Tn8Vb1Kd5Wf3Js6Pg0Ye2Ui4O
  key_id: "17"
  key_prefix: local_mrzTRm
  name: bot
  created_at: "2026-03-02T14:30:00Z"
  expires_at: "2026-04-01T14:30:00Z"
