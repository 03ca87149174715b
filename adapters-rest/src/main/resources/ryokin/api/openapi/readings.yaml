# Half-hourly readings.
paths:
  /v1/readings:
    post:
      tags: [Readings]
      summary: Deliver or correct readings
      operationId: postReadings
      x-roles: [admin, back-office, migration]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReadingDelivery"}
            example:
              supplyPoint: "0200000000000000009001"
              readings:
                - date: "2024-12-09"
                  kwh: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
    get:
      tags: [Readings]
      summary: The readings now believed, for up to 400 days
      operationId: getReadings
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: supplyPoint, in: query, required: true, schema: {type: string}, example: "0299000000000000000001"}
        - {name: from, in: query, required: true, schema: {type: string, format: date}, example: "2026-08-01"}
        - {name: to, in: query, required: true, schema: {type: string, format: date}, example: "2026-08-02"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Readings"}}}}
  /v1/reading-estimates:
    post:
      tags: [Readings]
      summary: Fill gaps from the four weeks before
      operationId: postReadingEstimates
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EstimateRequest"}
            example:
              supplyPoint: "0200000000000000009001"
              from: "2024-12-16"
              to: "2024-12-17"
              reason: The meter was silent
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
components:
  schemas:
    ReadingDelivery:
      type: object
      required: [supplyPoint, readings]
      properties:
        supplyPoint: {type: string}
        quality: {$ref: "#/components/schemas/Quality"}
        readings: {type: array, items: {$ref: "#/components/schemas/DayReadings"}}
        reason: {type: string, description: Required for estimates.}
    Quality: {type: string, enum: [confirmed, preliminary, estimated]}
    DayReadings:
      type: object
      required: [date, kwh]
      properties:
        date: {type: string, format: date}
        kwh:
          type: array
          minItems: 48
          maxItems: 48
          items: {type: [string, number, "null"]}
          description: "From 00:00. Null is missing."
        quality: {$ref: "#/components/schemas/Quality", description: "In answers: the worst of the day."}
        blocks:
          type: array
          items: {type: integer, format: int64}
          description: "In answers: the stored blocks that give the values."
    Readings:
      type: object
      required: [supplyPoint, readings]
      properties:
        supplyPoint: {type: string}
        readings: {type: array, items: {$ref: "#/components/schemas/DayReadings"}}
    EstimateRequest:
      type: object
      required: [supplyPoint, from, to, reason]
      properties:
        supplyPoint: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
