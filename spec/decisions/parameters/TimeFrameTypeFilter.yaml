name: time_frame_type
in: query
description: The kind of horizon.
schema: {$ref: ../schemas/TimeFrameType.yaml}
