description: "`sort_order` defaults to one past the highest on the trade."
type: object
additionalProperties: false
required: [file]
properties:
  file: {type: string, format: binary, description: "A JPEG, PNG or PDF of at most 10 MB and 50 megapixels."}
  label: {type: string, maxLength: 100, description: A caption.}
  sort_order:
    type: integer
    minimum: -2147483648
    maximum: 2147483647
    description: Its place in the list, with no unit. Lower comes first.
examples: [{file: (the bytes of chart.png), label: Five-minute chart}]
