# Billing runs, and bills that are set aside or held.
paths:
  /v1/billing-runs:
    post:
      tags: [Billing]
      summary: Start a run for a month or a reading date
      operationId: postBillingRuns
      description: Any run also makes every correction that is due.
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/RunRequest"}, example: {month: "2024-12"}}}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}
    get:
      tags: [Billing]
      summary: List runs, newest first
      operationId: getBillingRuns
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/RunPage"}}}}
  /v1/billing-runs/{id}:
    get:
      tags: [Billing]
      summary: A run and its progress
      operationId: getBillingRunsById
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}}
  /v1/billing-runs/{id}/cancellation:
    post:
      tags: [Billing]
      summary: Stop a run
      operationId: postBillingRunsByIdCancellation
      description: Chunks that have begun are finished, and the bills issued stand. A run that has ended stays as it is.
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Justification"}
            example: {reason: Started for the wrong month}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}}
  /v1/billing-runs/{id}/items:
    get:
      tags: [Billing]
      summary: What a run set aside or held, and a dry run's bills
      operationId: getBillingRunsByIdItems
      description: Kept for 30 days.
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/RunItemPage"}}}}
  /v1/pending-bills:
    get:
      tags: [Billing]
      summary: Bills that are set aside or held
      operationId: getPendingBills
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: month, in: query, schema: {$ref: "#/components/schemas/Month"}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PendingBillPage"}}}
  /v1/bill-releases:
    post:
      tags: [Billing]
      summary: Issue a held bill
      operationId: postBillReleases
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BillRelease"}
            example: {contractId: D-0011, month: "2026-09", reason: The customer confirmed the usage}
      responses:
        "201":
          description: Created.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Bill"}}}
components:
  schemas:
    RunRequest:
      type: object
      properties:
        month: {$ref: "#/components/schemas/Month"}
        readingDate: {type: string, format: date}
        dryRun: {type: boolean}
        reason: {$ref: "#/components/schemas/Reason"}
      description: Give either month or readingDate.
      additionalProperties: false
      not:
        anyOf:
          - properties:
              month: false
              readingDate: false
          - required: [month, readingDate]
            properties:
              month: true
              readingDate: true
    Run:
      type: object
      required: [id, dryRun, status, contracts, done, counts, yen, actor, reason, startedAt, updatedAt]
      properties:
        id: {type: integer, format: int64}
        month: {$ref: "#/components/schemas/Month"}
        readingDate: {type: string, format: date}
        dryRun: {type: boolean}
        status: {type: string, enum: [running, finished, failed, interrupted]}
        contracts: {type: integer, format: int64}
        done: {type: integer, format: int64}
        counts: {$ref: "#/components/schemas/RunCounts"}
        yen: {type: integer, format: int64, description: The net amount that its bills add.}
        actor: {type: string}
        reason: {type: string}
        startedAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        failure: {type: string}
    RunCounts:
      type: object
      required: [issued, superseded, cancelled, unchanged, setAside, held, notYetDue]
      properties:
        issued: {type: integer, format: int64}
        superseded: {type: integer, format: int64}
        cancelled: {type: integer, format: int64}
        unchanged: {type: integer, format: int64}
        setAside: {type: integer, format: int64}
        held: {type: integer, format: int64}
        notYetDue: {type: integer, format: int64}
    RunPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Run"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    RunItemPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/RunItem"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    RunItem:
      type: object
      required: [contractId, billMonth, outcome]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        outcome: {type: string, enum: [issued, superseded, cancelled, set-aside, held]}
        total: {type: integer, format: int64}
        difference: {type: integer, format: int64}
        correctedByRelease:
          type: string
          description: The release of Ryokin under which the month's live bill comes out differently.
        code: {type: string}
        message: {type: string}
    PendingBillPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/PendingBill"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    PendingBill:
      type: object
      required: [contractId, billMonth, status, code, message, since]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        status: {type: string, enum: [set-aside, held]}
        code: {type: string}
        message: {type: string}
        total: {type: integer, format: int64}
        liveBill: {type: integer, format: int64, description: The bill that stands meanwhile.}
        since: {type: string, format: date-time}
    BillRelease:
      type: object
      required: [contractId, month, reason]
      properties:
        contractId: {type: string}
        month: {$ref: "#/components/schemas/Month"}
        total: {type: integer, format: int64, description: "The total approved. Default: the one on the pending list."}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
