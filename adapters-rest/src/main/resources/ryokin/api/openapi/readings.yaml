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
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Report"}
              example:
                applied: true
                dryRun: false
                counts: {valuesStored: 48, valuesMissing: 0}
                faultCount: 0
                faults: []
                warnings: []
    get:
      tags: [Readings]
      summary: The readings now believed, for up to 400 days
      operationId: getReadings
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - name: supplyPoint
          in: query
          required: true
          schema: {$ref: "#/components/schemas/SupplyPoint"}
          example: "0299000000000000000001"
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
  /v1/power-factors:
    post:
      tags: [Readings]
      summary: Record or correct a high-voltage bill month's power factor
      description: The next run, or billing the contract, corrects a month that has been billed.
      operationId: postPowerFactors
      x-roles: [admin, back-office, migration]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PowerFactorRequest"}
            example: {contractId: HV-1, billMonth: "2026-05", powerFactor: 97}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
    get:
      tags: [Readings]
      summary: The power factor now believed for each of a contract's bill months
      operationId: getPowerFactors
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: contractId, in: query, required: true, schema: {type: string}, example: C-1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/PowerFactors"}}}}
components:
  schemas:
    PowerFactorRequest:
      type: object
      description: Give powerFactor, or both activeKwh and reactiveKvarh.
      required: [contractId, billMonth]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100, description: In percent.}
        activeKwh: {$ref: "#/components/schemas/DecimalInput", description: "From 08:00 to 22:00 of each day."}
        reactiveKvarh: {$ref: "#/components/schemas/DecimalInput", description: Over the same hours. Negative is leading.}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    PowerFactors:
      type: object
      required: [contractId, powerFactors]
      properties:
        contractId: {type: string}
        powerFactors: {type: array, items: {$ref: "#/components/schemas/MeasuredPowerFactor"}}
    MeasuredPowerFactor:
      type: object
      required: [billMonth, powerFactor, firstDay, lastDay, id]
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        powerFactor: {type: integer, format: int32}
        activeKwh: {$ref: "#/components/schemas/Decimal"}
        reactiveKvarh: {$ref: "#/components/schemas/Decimal"}
        firstDay: {type: string, format: date}
        lastDay: {type: string, format: date}
        id: {type: integer, format: int64, description: As in the audit entry that recorded it.}
    ReadingDelivery:
      type: object
      required: [supplyPoint, readings]
      properties:
        supplyPoint: {$ref: "#/components/schemas/SupplyPoint"}
        quality: {$ref: "#/components/schemas/Quality"}
        readings: {type: array, minItems: 1, items: {$ref: "#/components/schemas/DayValues"}}
        reason: {$ref: "#/components/schemas/Reason", description: Required for estimates.}
      additionalProperties: false
      not:
        required: [quality]
        properties:
          quality: {const: estimated}
          reason: false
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
          items: {type: [string, "null"]}
          description: "From 00:00. Null is missing."
        quality: {$ref: "#/components/schemas/Quality", description: The worst of the day.}
        blocks:
          type: array
          items: {type: integer, format: int64}
          description: The stored blocks that give the values.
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
        supplyPoint: {$ref: "#/components/schemas/SupplyPoint"}
        from: {type: string, format: date}
        to: {type: string, format: date}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    DayValues:
      type: object
      description: One day's readings, as a request gives them.
      required: [date, kwh]
      properties:
        date: {type: string, format: date}
        kwh:
          type: array
          minItems: 48
          maxItems: 48
          items: {$ref: "#/components/schemas/HalfHourKwh"}
          description: "From 00:00."
      additionalProperties: false
    HalfHourKwh:
      description: A decimal, read exactly as written. Null is missing.
      oneOf:
        - {type: string, pattern: "^\\d+(\\.\\d+)?$"}
        - {type: number, minimum: 0}
        - {type: "null"}
