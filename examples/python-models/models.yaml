models:
  http-request:
    doc: One "call" to the server.
    fields:
      targetURL: { type: str }
      maxRetries: { type: int, default: 3 }
      userAgent: { type: str, default: flong }
