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
  screenshot_id: {$ref: Id.yaml, description: The screenshot's id.}
  trade_number: {$ref: TradeNumber.yaml}
  file_size: {type: integer, description: "As stored, in bytes."}
  original_size: {type: integer, description: "As uploaded, in bytes."}
  file_type:
    type: string
    enum: [image/png, image/jpeg, application/pdf]
    description: What its content shows it to be.
  width: {type: [integer, "null"], description: In pixels. Null for a PDF.}
  height: {type: [integer, "null"], description: In pixels. Null for a PDF.}
  label: {type: [string, "null"], description: A caption.}
  sort_order: {type: integer, description: "Its place in the list, with no unit. Lower comes first."}
  uploaded_at: {type: string, format: date-time, description: "In UTC, by the server's clock."}
  download_url: {type: string, description: Needs the same key as any other request.}
  optimized: {type: boolean, description: "The image was encoded again, which made it smaller."}
  savings_bytes: {type: integer, description: "`original_size` less `file_size`, in bytes."}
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
