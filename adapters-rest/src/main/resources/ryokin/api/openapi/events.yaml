# The feed of events.
paths:
  /v1/events:
    get:
      tags: [Billing]
      summary: Follow every issued, superseded and cancelled bill
      operationId: getEvents
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/EventFeed"}}}}
components:
  schemas:
    EventFeed:
      type: object
      required: [items, nextCursor, more]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Event"}}
        nextCursor: {type: string, description: "Always present. Keep it, and ask again from it."}
        more: {type: boolean, description: Whether more entries are already waiting.}
    Event:
      type: object
      required: [sequence, type, at, data]
      properties:
        sequence: {type: integer, format: int64}
        type: {type: string, enum: [bill.issued, bill.superseded, bill.cancelled]}
        at: {type: string, format: date-time}
        data: {$ref: "#/components/schemas/BillEventData"}
    BillEventData:
      type: object
      required: [bill, contractId, billMonth]
      properties:
        bill: {type: integer, format: int64}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        total: {type: integer, format: int64}
        difference: {type: integer, format: int64}
        supersedes: {type: integer, format: int64}
        supersededBy: {type: integer, format: int64}
        hash: {type: string}
        correctedByRelease: {type: string}
