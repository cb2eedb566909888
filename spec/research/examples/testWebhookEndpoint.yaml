value:
  ok: true
  status: 200
  error: null
  eventId: 1220ca0b-de33-4d80-8264-de41e68724bc
  deliveryId: af9c628d-eb7e-47a3-8449-93b11386075a
