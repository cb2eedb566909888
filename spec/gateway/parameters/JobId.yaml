name: job_id
in: path
required: true
description: The job's id.
schema: {type: string, maxLength: 64, examples: [5f0c2b7e9a414d3c8e6f1a2b3c4d5e6f]}
