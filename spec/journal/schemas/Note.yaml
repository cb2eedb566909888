description: Plain text, stored as sent.
type: [string, "null"]
maxLength: 65535
examples: [Waited for the retest.]
