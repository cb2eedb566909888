description: >-
  A file attached to a trade. `optimized` and `savings_bytes` appear when the stored image is smaller than the upload.
type: object
additionalProperties: false
required:
  - screenshot_id
  - trade_number
  - file_size
  - original_size
  - file_type
  - width
  - height
  - label
  - sort_order
  - uploaded_at
  - download_url
properties:
  screenshot_id: {$ref: Id.yaml}
  trade_number: {$ref: TradeNumber.yaml}
  file_size: {type: integer}
  original_size: {type: integer}
  file_type: {type: string, enum: [image/png, image/jpeg, application/pdf]}
  width: {type: [integer, "null"]}
  height: {type: [integer, "null"]}
  label: {type: [string, "null"]}
  sort_order: {type: integer}
  uploaded_at: {type: string, format: date-time}
  download_url: {type: string, description: Needs the same key as any other request.}
  optimized: {type: boolean}
  savings_bytes: {type: integer}
examples:
  - screenshot_id: 9
    trade_number: 41
    file_size: 84120
    original_size: 131072
    file_type: image/png
    width: 1600
    height: 900
    label: Five-minute chart
    sort_order: 0
    uploaded_at: "2026-03-17T20:05:00Z"
    download_url: http://127.0.0.1:8080/journal/api/v1/trades/41/screenshots/9
    optimized: true
    savings_bytes: 46952
