# Moves between plans, and reading calendars. Files of changes and of dates are jobs.
paths:
  /v1/plan-moves:
    post:
      tags: [Contracts]
      summary: Move every contract off a plan
      operationId: postPlanMoves
      description: >-
        Those that can move do, in one transaction. The others are the faults, each with its contractId, of which the first
        thousand are listed. Sending it again moves only those that are left.
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PlanMoveRequest"}
            example: {from: echiten-home, to: tohoku-juryo-b, nextReading: true, dryRun: true, reason: plan withdrawn}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
  /v1/calendars/{area}:
    get:
      tags: [Contracts]
      summary: An area's reading dates, by schedule code and month
      operationId: getCalendarsByArea
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: area, in: path, required: true, schema: {type: string}, example: tohoku}
        - {name: scheduleCode, in: query, schema: {type: string}}
        - {name: version, in: query, schema: {type: integer, format: int64}, description: As it stood at this version.}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/ReadingCalendar"}}}}
components:
  schemas:
    PlanMoveRequest:
      type: object
      description: Give the day, nextReading, or both.
      required: [from, to, reason]
      properties:
        from: {type: string}
        to: {type: string}
        "on": {type: string, format: date, description: The first day on the new plan.}
        nextReading:
          type: boolean
          description: Each contract moves on its first reading date on or after the day, which defaults to tomorrow.
        options: {type: array, items: {type: string}, description: Of the new plan.}
        overrides: {type: object, additionalProperties: {type: string}, description: "For each rule to set aside, the reason."}
        dryRun: {type: boolean}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    ReadingCalendar:
      type: object
      required: [dates]
      properties:
        dates: {type: array, items: {$ref: "#/components/schemas/CalendarDate"}}
    CalendarDate:
      type: object
      required: [area, scheduleCode, billMonth, readingDate, version]
      properties:
        area: {type: string}
        scheduleCode: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        readingDate: {type: string, format: date}
        version: {type: integer, format: int64, description: The import that last set it.}
