name: name
in: path
required: true
description: The snapshot's name.
schema: {$ref: ../schemas/SnapshotName.yaml}
example: before-the-crash
