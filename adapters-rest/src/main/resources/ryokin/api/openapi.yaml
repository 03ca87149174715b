openapi: "3.1.0"
info:
  title: Ryokin
  version: "1"
  description: "Tariffs and billing for Japanese electricity retailers. Yen totals are integers, and other decimals are strings. Bodies are JSON of up to 4 MiB; unknown fields are refused. Accept-Language: ja gives Japanese. Answers may gain fields."
security: [{bearer: []}]
paths:
  /v1/plans:
    get:
      tags: [Catalog]
      summary: List plans and their versions
      operationId: getPlans
      description: "Roles: admin, back-office, migration, auditor."
      parameters: [{$ref: "#/components/parameters/cursor"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Plan"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/plans/{id}":
    get:
      tags: [Catalog]
      summary: One plan
      operationId: getPlansById
      description: "Roles: admin, back-office, migration, auditor."
      parameters: [{name: id, in: path, required: true, schema: {type: string}, example: echiten-home}]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/plans/{id}/versions/{day}":
    get:
      tags: [Catalog]
      summary: "The version in force on a day, with every source"
      operationId: getPlansByIdVersionsByDay
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: echiten-home}
        - {name: day, in: path, required: true, schema: {type: string}, example: "2024-10-01"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/PlanVersion"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/tariff-contents/{hash}":
    get:
      tags: [Catalog]
      summary: A tariff version exactly as a bill used it
      operationId: getTariffContentsByHash
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - name: hash
          in: path
          required: true
          schema: {type: string}
          example: "0000000000000000000000000000000000000000000000000000000000000000"
      responses:
        "200": {description: Done., content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/quotes:
    post:
      tags: [Catalog]
      summary: Work out a bill without storing it
      operationId: postQuotes
      description: "Roles: admin, back-office, migration, auditor."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/QuoteRequest"}
            example:
              period: {from: "2024-11-10", to: "2024-12-10"}
              terms: [{plan: echiten-home, capacity: "30A"}]
              kwh: "260"
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                allOf:
                  - {type: object, required: [id], properties: {id: {type: [string, "null"]}}}
                  - {$ref: "#/components/schemas/Calculation"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/comparisons:
    post:
      tags: [Catalog]
      summary: Rank the plans open to a household by what its readings cost
      operationId: postComparisons
      description: "Roles: admin, back-office, migration, auditor."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CompareRequest"}
            example:
              area: tohoku
              capacity: "40A"
              # A real request has every day of at least one month.
              readings:
                - date: "2025-04-01"
                  kwh: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2,
                        0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3,
                        0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Ranking"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/eligibility-checks:
    post:
      tags: [Contracts]
      summary: Check a contract without making it
      operationId: postEligibilityChecks
      description: "Roles: admin, back-office, migration, auditor."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractRequest"}
            example:
              id: C-9001
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009001"
              start: "2024-12-09"
              readingDay: 10
              terms:
                - plan: echiten-home
                  capacity: "40A"
                  facts:
                    lighting-use: true
                    gas-contract: true
                    gas-same-premises: true
                    gas-same-name: true
                    gas-same-payment: true
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [eligible, problems, warnings]
                properties:
                  eligible: {type: boolean}
                  problems: {type: array, items: {$ref: "#/components/schemas/Fault"}}
                  warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/contracts:
    post:
      tags: [Contracts]
      summary: Make a contract
      operationId: postContracts
      description: "A refusal lists every failed rule with its clause. Roles: admin, back-office."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractRequest"}
            example:
              id: C-9001
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009001"
              start: "2024-12-09"
              readingDay: 10
              terms:
                - plan: echiten-home
                  capacity: "40A"
                  facts:
                    lighting-use: true
                    gas-contract: true
                    gas-same-premises: true
                    gas-same-name: true
                    gas-same-payment: true
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Contracts]
      summary: List contracts by id
      operationId: getContracts
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: supplyPoint, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/StoredContract"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/running-contracts:
    post:
      tags: [Contracts]
      summary: Take over a contract that is already running
      operationId: postRunningContracts
      description: "Only what cannot be billed is refused. Roles: admin, migration."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractRequest"}
            example:
              id: C-9002
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009002"
              start: "2024-12-09"
              readingDay: 10
              terms: [{plan: echiten-home, capacity: "40A"}]
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/contracts/{id}":
    get:
      tags: [Contracts]
      summary: "One contract, with its revision as ETag"
      operationId: getContractsById
      description: "Roles: admin, back-office, migration, auditor."
      parameters: [{name: id, in: path, required: true, schema: {type: string}, example: D-0001}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Contracts]
      summary: Correct a contract by giving it anew
      operationId: putContractsById
      description: "Roles: admin, back-office."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {allOf: [{$ref: "#/components/schemas/ContractRequest"}, {required: [reason]}]}
            example:
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009001"
              start: "2024-12-09"
              readingDay: 10
              terms:
                - plan: echiten-home
                  capacity: "40A"
                  facts:
                    lighting-use: true
                    gas-contract: true
                    gas-same-premises: true
                    gas-same-name: true
                    gas-same-payment: true
              reason: The start was keyed wrongly
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/contracts/{id}/changes":
    post:
      tags: [Contracts]
      summary: Change a contract from a day
      operationId: postContractsByIdChanges
      description: "Roles: admin, back-office."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Change"}
            example:
              type: capacity
              "on": "2026-06-15"
              capacity: "60A"
              reason: The customer asked
              overrides: {capacity-lock: Medical equipment was installed}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/contracts/{id}/revisions":
    get:
      tags: [Contracts]
      summary: "Every revision, with who, when and why"
      operationId: getContractsByIdRevisions
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/ContractRevision"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/readings:
    post:
      tags: [Readings]
      summary: Deliver or correct readings
      operationId: postReadings
      description: "Roles: admin, back-office, migration."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [supplyPoint, readings]
              properties:
                supplyPoint: {type: string}
                quality: {$ref: "#/components/schemas/Quality"}
                readings: {type: array, items: {$ref: "#/components/schemas/DayReadings"}}
                reason: {type: string, description: Required for estimates.}
            example:
              supplyPoint: "0200000000000000009001"
              readings:
                - date: "2024-12-09"
                  kwh: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Readings]
      summary: "The readings now believed, for up to 400 days"
      operationId: getReadings
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: supplyPoint, in: query, required: true, schema: {type: string}, example: "0299000000000000000001"}
        - {name: from, in: query, required: true, schema: {type: string, format: date}, example: "2026-08-01"}
        - {name: to, in: query, required: true, schema: {type: string, format: date}, example: "2026-08-02"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [supplyPoint, readings]
                properties:
                  supplyPoint: {type: string}
                  readings: {type: array, items: {$ref: "#/components/schemas/DayReadings"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/reading-estimates:
    post:
      tags: [Readings]
      summary: Fill gaps from the four weeks before
      operationId: postReadingEstimates
      description: "Roles: admin, back-office."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [supplyPoint, from, to, reason]
              properties:
                supplyPoint: {type: string}
                from: {type: string, format: date}
                to: {type: string, format: date}
                reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
            example:
              supplyPoint: "0200000000000000009001"
              from: "2024-12-16"
              to: "2024-12-17"
              reason: The meter was silent
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/prices:
    get:
      tags: [Prices]
      summary: "A month's prices in force, and your own entries for it"
      operationId: getPrices
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: month, in: query, required: true, schema: {$ref: "#/components/schemas/Month"}, example: "2024-12"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [prices, history]
                properties:
                  prices: {type: array, items: {$ref: "#/components/schemas/Price"}}
                  history:
                    type: array
                    items:
                      allOf:
                        - {$ref: "#/components/schemas/Price"}
                        - type: object
                          required: [at, actor, reason]
                          properties:
                            at: {type: string, format: date-time}
                            actor: {type: string}
                            reason: {type: string}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Prices]
      summary: Record or correct prices
      operationId: postPrices
      description: "Roles: admin, back-office, migration."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [prices]
              properties:
                prices: {type: array, items: {$ref: "#/components/schemas/Price"}}
                reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
            example:
              prices:
                - series: "unit-price:tohoku"
                  billMonth: "2027-05"
                  value: "-7.00"
                  status: published
                  source: A made-up notice
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/billing-runs:
    post:
      tags: [Billing]
      summary: Start a run for a month or a reading date
      operationId: postBillingRuns
      description: "Any run also makes every correction that is due. Roles: admin, back-office."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                month: {$ref: "#/components/schemas/Month"}
                readingDate: {type: string, format: date}
                dryRun: {type: boolean}
                reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
            example: {month: "2024-12"}
      responses:
        "202": {description: Started., content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Billing]
      summary: "List runs, newest first"
      operationId: getBillingRuns
      description: "Roles: admin, back-office, auditor."
      parameters: [{$ref: "#/components/parameters/cursor"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Run"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/billing-runs/{id}":
    get:
      tags: [Billing]
      summary: A run and its progress
      operationId: getBillingRunsById
      description: "Roles: admin, back-office, auditor."
      parameters: [{name: id, in: path, required: true, schema: {type: string}, example: "1"}]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/billing-runs/{id}/cancellation":
    post:
      tags: [Billing]
      summary: Stop a run
      operationId: postBillingRunsByIdCancellation
      description: "Chunks that have begun are finished, and the bills issued stand. A run that has ended stays as it is. Roles: admin, back-office."
      parameters: [{name: id, in: path, required: true, schema: {type: string}, example: "1"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
            example: {reason: Started for the wrong month}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Run"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/billing-runs/{id}/items":
    get:
      tags: [Billing]
      summary: "What a run set aside or held, and a dry run's bills"
      operationId: getBillingRunsByIdItems
      description: "Kept for 30 days. Roles: admin, back-office, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: "1"}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/RunItem"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/bills:
    get:
      tags: [Billing]
      summary: List bills by number
      operationId: getBills
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: month, in: query, schema: {$ref: "#/components/schemas/Month"}}
        - {name: contractId, in: query, schema: {type: string}}
        - {name: status, in: query, schema: {type: string, enum: [live, all], default: live}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/BillSummary"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/bills/{number}":
    get:
      tags: [Billing]
      summary: A bill with its working and inputs
      operationId: getBillsByNumber
      description: "Roles: admin, back-office, migration, auditor."
      parameters: [{name: number, in: path, required: true, schema: {type: string}, example: "1"}]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Bill"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/unmet-conditions:
    get:
      tags: [Contracts]
      summary: Contracts that no longer meet a condition of their plan
      operationId: getUnmetConditions
      description: "One item for each condition. The limit counts contracts. Roles: admin, back-office, auditor."
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/UnmetCondition"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/pending-bills:
    get:
      tags: [Billing]
      summary: Bills that are set aside or held
      operationId: getPendingBills
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: month, in: query, schema: {$ref: "#/components/schemas/Month"}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/PendingBill"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/bill-releases:
    post:
      tags: [Billing]
      summary: Issue a held bill
      operationId: postBillReleases
      description: "Roles: admin, back-office."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [contractId, month, reason]
              properties:
                contractId: {type: string}
                month: {$ref: "#/components/schemas/Month"}
                total: {type: integer, description: "The total approved. Default: the one on the pending list."}
                reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
            example: {contractId: D-0011, month: "2026-09", reason: The customer confirmed the usage}
      responses:
        "201": {description: Created., content: {application/json: {schema: {$ref: "#/components/schemas/Bill"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/events:
    get:
      tags: [Billing]
      summary: "Follow every issued, superseded and cancelled bill"
      operationId: getEvents
      description: "Roles: admin, back-office, auditor."
      parameters: [{$ref: "#/components/parameters/cursor"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor, more]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Event"}}
                  nextCursor: {type: string, description: "Always present. Keep it, and ask again from it."}
                  more: {type: boolean, description: Whether more entries are already waiting.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/jobs:
    post:
      tags: [Files]
      summary: Hand in a file to import or reconcile
      operationId: postJobs
      description: "The body is the file, of up to 2 GiB. Contracts need the migration role. Roles: admin, back-office, migration."
      parameters:
        - name: kind
          in: query
          required: true
          description: bills means a reconciliation.
          schema: {type: string, enum: [contracts, readings, prices, payments, debit-results, bills]}
          example: bills
        - {name: fileName, in: query, schema: {type: string}, description: "A label. An OCCTO revision is read from it."}
        - {name: mapping, in: query, schema: {type: string}, description: "The name of a saved mapping."}
        - {name: dryRun, in: query, schema: {type: boolean}}
        - {name: skipInvalid, in: query, schema: {type: boolean}}
        - {name: format, in: query, schema: {type: string, enum: [csv, excel, cp932, xlsx]}, description: "Of the job's files."}
        - {name: dates, in: query, schema: {type: string, enum: [day-first, month-first, year-first]}}
        - {name: times, in: query, schema: {type: string, enum: [start, end]}}
        - {name: encoding, in: query, schema: {type: string}}
        - {name: sheet, in: query, schema: {type: string}}
        - {name: supplyPoint, in: query, schema: {type: string}}
        - {name: quality, in: query, schema: {$ref: "#/components/schemas/Quality"}}
        - {name: series, in: query, schema: {type: string}}
        - {name: reason, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
            example: "contract_id,bill_month,total\nD-0001,2026-09,16000\n"
      responses:
        "202":
          description: Started.
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Files]
      summary: List jobs, newest first
      operationId: getJobs
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Jobs"}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/jobs/{id}:
    get:
      tags: [Files]
      summary: A job, its progress and its report
      operationId: getJobsById
      description: "Kept for 30 days. Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: "1"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/jobs/{id}/files/{name}:
    get:
      tags: [Files]
      summary: A file that a job wrote
      operationId: getJobsByIdFilesByName
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: "1"}
        - {name: name, in: path, required: true, schema: {type: string}, example: "report.csv"}
      responses:
        "200":
          description: Done.
          content: {"*/*": {schema: {type: string, format: binary}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/mappings/{name}:
    put:
      tags: [Files]
      summary: Save a mapping for jobs to name
      operationId: putMappingsByName
      description: "Roles: admin, migration."
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}, example: "legacy"}
        - {name: reason, in: query, schema: {type: string}}
      requestBody:
        required: true
        content:
          text/plain:
            schema: {type: string}
            example: "columns: {contract_id: KEIYAKU_NO}\n"
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Mapping"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      tags: [Files]
      summary: A saved mapping
      operationId: getMappingsByName
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}, example: "legacy"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Mapping"}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/audit:
    get:
      tags: [Operations]
      summary: The audit log
      operationId: getAudit
      description: "Roles: admin, auditor."
      parameters:
        - {name: subject, in: query, schema: {type: string, description: "Such as contract:C-1."}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor, more]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
                  nextCursor: {type: string, description: "Always present. Keep it, and ask again from it."}
                  more: {type: boolean, description: Whether more entries are already waiting.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/settings/today:
    get:
      tags: [Operations]
      summary: What day it is, and whether the database is a rehearsal
      operationId: getSettingsToday
      description: "Roles: admin, back-office, migration, auditor."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [today, rehearsal]
                properties:
                  today: {type: string, format: date, description: "The day in Japan, or the rehearsal's day."}
                  rehearsal: {type: boolean, description: "True once `ryokin settings --today` has made the database a rehearsal. Its bills and debit files are not real."}
        default: {$ref: "#/components/responses/Problem"}
  /v1/settings/hold:
    get:
      tags: [Operations]
      summary: When bills are held
      operationId: getSettingsHold
      description: "Roles: admin, back-office, auditor."
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Hold"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Operations]
      summary: Change when bills are held
      operationId: putSettingsHold
      description: "Roles: admin."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - {$ref: "#/components/schemas/Hold"}
                - type: object
                  required: [reason]
                  properties: {reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}}
            example: {factor: "2.5", reason: Too many odd bills got through}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Hold"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/keys:
    get:
      tags: [Operations]
      summary: List keys
      operationId: getKeys
      description: "Roles: admin."
      parameters: [{$ref: "#/components/parameters/cursor"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Key"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Operations]
      summary: Make a key
      operationId: postKeys
      description: "Roles: admin."
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, role]
              properties:
                name: {type: string}
                role: {type: string, enum: [admin, back-office, migration, auditor]}
                reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
            example: {name: crm, role: back-office}
      responses:
        "201": {description: Created., content: {application/json: {schema: {$ref: "#/components/schemas/Key"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/v1/keys/{id}":
    delete:
      tags: [Operations]
      summary: Revoke a key
      operationId: deleteKeysById
      description: "Roles: admin."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: "0123456789ab"}
        - {name: reason, in: query, schema: {type: string}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Key"}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/metrics:
    get:
      tags: [Operations]
      summary: Prometheus metrics
      operationId: getMetrics
      description: "Roles: admin, auditor."
      responses:
        "200": {description: Done., content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /health:
    get:
      tags: [Operations]
      summary: Whether the process is up
      operationId: getHealth
      security: []
      responses:
        "200":
          description: Done.
          content:
            application/json: {schema: {type: object, required: [status], properties: {status: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /health/ready:
    get:
      tags: [Operations]
      summary: Whether the database answers too
      operationId: getHealthReady
      security: []
      responses:
        "200":
          description: Done.
          content:
            application/json: {schema: {type: object, required: [status], properties: {status: {type: string}}}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/contracts/{id}/ledger:
    get:
      tags: [Receivables]
      summary: A contract's ledger, with the working of due dates and interest
      operationId: getLedger
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Ledger"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/receivables:
    get:
      tags: [Receivables]
      summary: How a month's live bills stand
      operationId: getReceivables
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: month, in: query, required: true, schema: {$ref: "#/components/schemas/Month"}, example: "2025-01"}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Receivable"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/overdue-bills:
    get:
      tags: [Receivables]
      summary: Unpaid bills past their due date, the oldest first
      operationId: getOverdueBills
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: "on", in: query, schema: {type: string, format: date}, description: "Ages are counted to this day. Default: today."}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Overdue"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/payments:
    post:
      tags: [Receivables]
      summary: Record a payment. A repeat records nothing
      operationId: postPayments
      description: "Roles: admin, back-office."
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Payment"}
            example: {contractId: C-1, billMonth: "2025-01", paidOn: "2025-02-10", amount: 8000}
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LedgerEntry"}
        "200":
          description: Already held.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LedgerEntry"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/payments/{id}/reversal:
    post:
      tags: [Receivables]
      summary: Undo a payment
      operationId: postReversal
      description: "Roles: admin, back-office."
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [reason], properties: {reason: {type: string}}}
            example: {reason: recorded on the wrong contract}
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LedgerEntry"}
        "200":
          description: Already held.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LedgerEntry"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/refunds:
    post:
      tags: [Receivables]
      summary: Record that credit was paid back
      operationId: postRefunds
      description: "Roles: admin, back-office."
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Refund"}
            example: {contractId: C-1, paidOn: "2025-03-03", amount: 500, reason: moved out}
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LedgerEntry"}
        "200":
          description: Already held.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/LedgerEntry"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/contracts/{id}/mandate:
    get:
      tags: [Receivables]
      summary: A contract's mandate
      operationId: getMandate
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Mandate"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Receivables]
      summary: Set a contract's mandate
      operationId: putMandate
      description: "Roles: admin, back-office, migration."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Mandate"}
            example: {bank: "9999", branch: "001", account: "1234567", holder: ミホン タロウ}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Mandate"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      tags: [Receivables]
      summary: End a contract's mandate
      operationId: deleteMandate
      description: "Roles: admin, back-office."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
        - {name: reason, in: query, schema: {type: string}}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Mandate"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/debit-requests:
    get:
      tags: [Receivables]
      summary: Debit requests
      operationId: getDebitRequests
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/DebitRequest"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
    post:
      tags: [Receivables]
      summary: Request a month's unpaid bills that have mandates
      operationId: postDebitRequests
      description: "Roles: admin, back-office."
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewDebitRequest"}
            example: {month: "2025-01", debitDate: "2025-01-27"}
      responses:
        "201":
          description: Created.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DebitRequest"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/debit-requests/{id}:
    get:
      tags: [Receivables]
      summary: A debit request
      operationId: getDebitRequest
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}, example: 1}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DebitRequest"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/debit-requests/{id}/items:
    get:
      tags: [Receivables]
      summary: A request's debits, with their results
      operationId: getDebitItems
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}, example: 1}
        - {name: failed, in: query, schema: {type: boolean}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/DebitItem"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/debit-requests/{id}/file:
    get:
      tags: [Receivables]
      summary: An open request's file for the bank. Its result comes in as a job
      operationId: getDebitFile
      description: "Roles: admin, back-office."
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}, example: 1}
      responses:
        "200":
          description: Done.
          content:
            application/octet-stream: {}
        default: {$ref: "#/components/responses/Problem"}
  /v1/debit-requests/{id}/cancellation:
    post:
      tags: [Receivables]
      summary: Withdraw an open request
      operationId: postDebitCancellation
      description: "Roles: admin, back-office."
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}, example: 1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [reason], properties: {reason: {type: string}}}
            example: {reason: not sent}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DebitRequest"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/bills/{number}/statement:
    get:
      tags: [Receivables]
      summary: A bill's statement
      operationId: getStatement
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer}, example: 1}
        - {name: format, in: query, schema: {type: string, enum: [html, pdf], default: html}}
        - {name: english, in: query, schema: {type: boolean, default: false}}
      responses:
        "200":
          description: Done.
          content:
            text/html: {}
            application/pdf: {}
        default: {$ref: "#/components/responses/Problem"}
  /v1/settings/issuer:
    get:
      tags: [Receivables]
      summary: Who sends the statements
      operationId: getIssuer
      description: "Roles: admin, back-office, auditor."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Issuer"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Receivables]
      summary: Set who sends the statements. A reason is needed
      operationId: putIssuer
      description: "Roles: admin."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Issuer"}
            example: {name: 見本電力（架空）, registrationNumber: T0000000000000, reason: registered}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Issuer"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/settings/collector:
    get:
      tags: [Receivables]
      summary: The retailer's own account
      operationId: getCollector
      description: "Roles: admin, back-office, auditor."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Collector"}
        default: {$ref: "#/components/responses/Problem"}
    put:
      tags: [Receivables]
      summary: Set the retailer's own account. A reason is needed
      operationId: putCollector
      description: "Roles: admin."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Collector"}
            example: {consignorCode: "1", bank: "9999", branch: "001", account: "1234567", holder: ミホンデンリヨク, reason: opened}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Collector"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/plans/{id}/diff:
    get:
      tags: [Audit]
      summary: The old-and-new table of the versions in force on two days
      operationId: getPlanDiff
      description: "Roles: admin, back-office, migration, auditor."
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: echiten-home}
        - {name: "from", in: query, schema: {type: string, format: date}, required: true, example: "2024-04-01"}
        - {name: "to", in: query, schema: {type: string, format: date}, required: true, example: "2024-10-01"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Diff"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/catalog/assumptions:
    get:
      tags: [Audit]
      summary: Every figure and rule that is assumed or secondary
      operationId: getAssumptions
      description: "Roles: admin, back-office, migration, auditor."
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Assumption"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/catalog/history:
    get:
      tags: [Audit]
      summary: What was in force on a day, as believed on a day
      operationId: getCatalogHistory
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: "on", in: query, schema: {type: string, format: date}}
        - {name: "believedOn", in: query, schema: {type: string, format: date}}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Publication"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/catalog/publications:
    post:
      tags: [Audit]
      summary: Record the catalog. A correction accepts changes to versions that bills have used
      operationId: postPublications
      description: "Roles: admin."
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [reason], properties: {correction: {type: boolean}, reason: {type: string}}}
            example: {correction: true, reason: a mistyped rate}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Publication"}}
        default: {$ref: "#/components/responses/Problem"}
  /v1/tariff-contents/{hash}/bills:
    get:
      tags: [Audit]
      summary: The bills that used a content
      operationId: getBillsCiting
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: hash, in: path, required: true, schema: {type: string}, example: "0000000000000000000000000000000000000000000000000000000000000000"}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema:
                type: object
                required: [items, nextCursor]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/CitingBill"}}
                  nextCursor: {type: [string, "null"], description: Null on the last page.}
        default: {$ref: "#/components/responses/Problem"}
  /v1/revision-impacts:
    post:
      tags: [Audit]
      summary: Price stored usage without and with a draft. Nothing is stored
      operationId: postRevisionImpacts
      description: "Roles: admin, back-office, auditor."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Draft"}
            example: {files: {draft.yaml: "format: 1\nkind: plan\n..."}, from: "2025-01", through: "2025-12"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Impact"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/verifications:
    post:
      tags: [Audit]
      summary: Work bills out again, and check the audit chain
      operationId: postVerifications
      description: "Roles: admin, auditor."
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, properties: {month: {$ref: "#/components/schemas/Month"}, head: {type: string}}}
            example: {month: "2025-01"}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Verdict"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/bills/{number}/evidence:
    get:
      tags: [Audit]
      summary: A bill with all that proves it
      operationId: getEvidence
      description: "Roles: admin, back-office, auditor."
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer}, example: 1}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Evidence"}
        default: {$ref: "#/components/responses/Problem"}
  /v1/evidence-checks:
    post:
      tags: [Audit]
      summary: Check an evidence file on its own
      operationId: postEvidenceChecks
      description: "Roles: admin, back-office, auditor."
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Evidence"}
            example: {format: 1, bill: {}, audit: {}, texts: {}, readings: []}
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Verdict"}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      description: "An API key, or a JWT where an identity provider is configured."
  parameters:
    cursor: {name: cursor, in: query, description: The nextCursor of the page before., schema: {type: string}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 100}}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: "A repeat within 7 days gets the first answer, and does nothing."
      schema: {type: string, maxLength: 255}
    ifMatch:
      name: If-Match
      in: header
      required: true
      description: The ETag that the contract was read with.
      schema: {type: string}
      example: "\"1\""
  responses:
    Problem:
      description: Refused or failed.
      content:
        "application/problem+json":
          schema: {$ref: "#/components/schemas/Problem"}
          example:
            type: "urn:ryokin:error:not-found"
            title: Not Found
            status: 404
            code: not-found
            detail: There is no bill 7.
            problems: [{code: not-found, message: There is no bill 7.}]
  schemas:
    Month: {type: string, pattern: "^\\d{4}-\\d{2}$"}
    Decimal: {type: string, pattern: "^-?\\d+(\\.\\d+)?$", description: An exact decimal.}
    DecimalInput: {type: [string, number], description: "A decimal, read exactly as written."}
    Days:
      type: object
      description: "`to` is the day after the last."
      required: [from, to]
      properties: {from: {type: string, format: date}, to: {type: string, format: date}}
    Fault:
      type: object
      description: "One thing wrong. Further fields give its facts, such as field, line, rule, clause and overridable."
      required: [code, message]
      properties: {code: {type: string}, message: {type: string}}
    Problem:
      type: object
      required: [type, title, status, code, detail, problems]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: Stable. See docs/errors.md.}
        detail: {type: string}
        problems: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Source:
      type: object
      required: [document, clause, status]
      properties:
        document: {type: string}
        url: {type: string}
        clause: {type: string}
        status: {type: string, enum: [published, secondary, assumed]}
        note: {type: string}
    Equipment:
      type: object
      required: [kind]
      properties:
        kind:
          type: string
          enum: [heat-pump-heater, other-heater, heat-pump-road-heater, other-road-heater, heat-pump-water-heater, storage-heater, roof-heater, air-conditioner]
        inputKva: {$ref: "#/components/schemas/DecimalInput"}
        volts: {enum: [100, 200]}
    Facts:
      type: object
      description: "Yes-or-no facts by the names that a plan's conditions give them, and three with fixed meanings."
      properties:
        power-contract-kw: {$ref: "#/components/schemas/DecimalInput"}
        previous-capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
        capacity-from-loads: {type: boolean}
      additionalProperties: {type: boolean}
    Plan:
      type: object
      required: [id, name, retailer, area, versions]
      properties:
        id: {type: string}
        name: {type: string}
        retailer: {type: string}
        area: {type: string}
        versions:
          type: array
          items:
            type: object
            required: [effective, currentThrough, status, capacities]
            properties:
              effective: {type: string, format: date}
              currentThrough: {type: string, format: date}
              status: {type: string}
              capacities: {type: array, items: {type: string}}
    PlanVersion:
      type: object
      required: [plan, effective, hash, sheets, definition]
      properties:
        plan: {type: string}
        effective: {type: string, format: date}
        hash: {type: string, description: "SHA-256 of the content, without layout and comments."}
        sheets:
          type: array
          items:
            type: object
            required: [kind, id, effective, name, rows]
            properties:
              kind: {type: string}
              id: {type: string}
              effective: {type: string, format: date}
              name: {type: string}
              rows:
                type: array
                items:
                  type: object
                  required: [label, value, source]
                  properties:
                    label: {type: string}
                    value: {type: string}
                    source: {$ref: "#/components/schemas/Source"}
        definition: {type: object, description: The tariff file as JSON.}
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
          items: {type: integer}
          description: "In answers: the stored blocks that give the values."
    Quality: {type: string, enum: [confirmed, preliminary, estimated]}
    QuoteRequest:
      type: object
      description: "Give usage as exactly one of readings, kwh and kwhByBand."
      required: [period, terms]
      properties:
        id: {type: string}
        period:
          type: object
          required: [from, to]
          properties:
            from: {type: string, format: date}
            to: {type: string, format: date}
            billMonth: {$ref: "#/components/schemas/Month"}
        supply:
          type: object
          properties:
            start: {type: string, format: date}
            end: {type: string, format: date}
            includeEndDay: {type: boolean}
        terms:
          type: array
          items:
            type: object
            required: [plan]
            properties:
              from: {type: string, format: date}
              plan: {type: string}
              capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
              equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
              options: {type: array, items: {type: string}}
              powerFactor: {type: integer, minimum: 1, maximum: 100}
        levyRelief: {$ref: "#/components/schemas/DecimalInput"}
        demandFrom: {type: string, format: date, description: The first day that counts towards contract power.}
        readings: {type: array, items: {$ref: "#/components/schemas/DayReadings"}}
        kwh: {$ref: "#/components/schemas/DecimalInput"}
        kwhByBand: {type: object, additionalProperties: {$ref: "#/components/schemas/DecimalInput"}}
        prices:
          type: object
          properties:
            crude: {$ref: "#/components/schemas/DecimalInput"}
            lng: {$ref: "#/components/schemas/DecimalInput"}
            coal: {$ref: "#/components/schemas/DecimalInput"}
            averageFuelPrice: {$ref: "#/components/schemas/DecimalInput"}
            fuel: {$ref: "#/components/schemas/DecimalInput"}
            island: {$ref: "#/components/schemas/DecimalInput"}
            fuelCovered: {$ref: "#/components/schemas/DecimalInput"}
            islandCovered: {$ref: "#/components/schemas/DecimalInput"}
            netFuel: {$ref: "#/components/schemas/DecimalInput"}
            netFuelCovered: {$ref: "#/components/schemas/DecimalInput"}
            addOns: {type: object, additionalProperties: {$ref: "#/components/schemas/DecimalInput"}}
            subsidy: {$ref: "#/components/schemas/DecimalInput"}
            levy: {$ref: "#/components/schemas/DecimalInput"}
    CompareRequest:
      type: object
      required: [area, readings]
      properties:
        area: {type: string}
        readings: {type: array, items: {$ref: "#/components/schemas/DayReadings"}}
        capacity: {type: string}
        equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        options: {type: array, items: {type: string}, description: Taken on each plan that offers them.}
        powerFactor: {type: integer, minimum: 1, maximum: 100}
        facts: {$ref: "#/components/schemas/Facts"}
        current: {type: string, description: "The plan that savings are measured from. Default: the dearest."}
        readingDay: {type: integer, minimum: 1, maximum: 31, default: 1}
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
        versionsOn: {type: string, format: date, description: Price every month at this day's tariff versions.}
    Ranking:
      type: object
      required: [area, months, skippedMonths, plans, leftOut, warnings]
      properties:
        area: {type: string}
        versionsOn: {type: string, format: date}
        baseline: {type: string}
        months:
          type: array
          items:
            type: object
            properties:
              billMonth: {$ref: "#/components/schemas/Month"}
              from: {type: string, format: date}
              to: {type: string, format: date}
        skippedMonths: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        plans:
          type: array
          items:
            type: object
            required: [rank, plan, name, total, saving, provisos, months]
            properties:
              rank: {type: integer}
              plan: {type: string}
              name: {type: string}
              total: {type: integer}
              saving: {type: integer}
              provisos: {type: array, items: {type: string}}
              months:
                type: array
                items:
                  type: object
                  properties:
                    billMonth: {$ref: "#/components/schemas/Month"}
                    kwh: {type: integer}
                    total: {type: integer}
                    versions: {type: array, items: {type: string, format: date}}
                    warnings: {type: array, items: {type: string}}
        leftOut:
          type: array
          items:
            type: object
            required: [plan, name, reasons]
            properties:
              plan: {type: string}
              name: {type: string}
              reasons: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Reasoning:
      type: object
      required: [steps, version, sources]
      properties:
        steps: {type: array, items: {type: string}}
        version: {type: object}
        sources: {type: array, items: {$ref: "#/components/schemas/Source"}}
    Payment:
      type: object
      required: [contractId, billMonth, paidOn, amount]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        paidOn: {type: string, format: date}
        amount: {type: integer}
        reference: {type: string, description: "Tells a repeat. Without it, the other fields do."}
        reason: {type: string}
    Refund:
      type: object
      required: [contractId, paidOn, amount, reason]
      properties:
        contractId: {type: string}
        paidOn: {type: string, format: date}
        amount: {type: integer}
        reference: {type: string}
        reason: {type: string}
    LedgerEntry:
      type: object
      required: [kind, day, amount]
      properties:
        kind: {type: string, enum: [bill, superseding-bill, payment, reversal, refund, interest]}
        id: {type: integer}
        bill: {type: integer}
        billMonth: {$ref: "#/components/schemas/Month"}
        day: {type: string, format: date}
        amount: {type: integer, description: "Above 0 is owed to the retailer."}
        dueDate: {type: string, format: date}
        reference: {type: string}
        reverses: {type: integer}
        balance: {type: integer}
    Receivable:
      type: object
      required: [contractId, billMonth, bill, dueDate, total, paid, outstanding, interest]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        bill: {type: integer}
        dueDate: {type: string, format: date}
        total: {type: integer}
        paid: {type: integer}
        outstanding: {type: integer}
        interest: {type: integer, description: "Earned by this month's late payments."}
        dueWorking: {$ref: "#/components/schemas/Reasoning"}
        interestWorking: {$ref: "#/components/schemas/Reasoning"}
    Ledger:
      type: object
      required: [contractId, balance, credit, unclaimedInterest, entries, months]
      properties:
        contractId: {type: string}
        balance: {type: integer}
        credit: {type: integer}
        unclaimedInterest: {type: integer}
        entries: {type: array, items: {$ref: "#/components/schemas/LedgerEntry"}}
        months: {type: array, items: {$ref: "#/components/schemas/Receivable"}}
    Overdue:
      type: object
      required: [contractId, billMonth, bill, dueDate, outstanding, daysOverdue, age]
      properties:
        contractId: {type: string}
        customerName: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        bill: {type: integer}
        dueDate: {type: string, format: date}
        outstanding: {type: integer}
        daysOverdue: {type: integer}
        age: {type: string, enum: ["1-30", "31-60", "61-90", over-90]}
    BankAccount:
      type: object
      required: [bank, branch, account, holder]
      properties:
        bank: {type: string}
        bankName: {type: string}
        branch: {type: string}
        branchName: {type: string}
        accountType: {type: string, enum: [ordinary, current, tax-reserve, other]}
        account: {type: string, description: "Masked in every answer."}
        holder: {type: string, description: "In kana. Answers give it as the file will."}
    Mandate:
      type: object
      allOf: [{$ref: "#/components/schemas/BankAccount"}]
      required: [holder]
      properties:
        contractId: {type: string}
        customerNumber: {type: string, description: "Up to 20 digits. One is given if it is left out."}
        reason: {type: string}
    Collector:
      type: object
      allOf: [{$ref: "#/components/schemas/BankAccount"}]
      required: [consignorCode]
      properties:
        consignorCode: {type: string}
        reason: {type: string}
    NewDebitRequest:
      type: object
      required: [month, debitDate]
      properties:
        month: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        reason: {type: string}
    DebitRequest:
      type: object
      required: [id, billMonth, debitDate, status, items, amount]
      properties:
        id: {type: integer}
        billMonth: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        status: {type: string, enum: [open, settled, cancelled]}
        items: {type: integer}
        amount: {type: integer}
    DebitItem:
      type: object
      allOf: [{$ref: "#/components/schemas/Mandate"}]
      required: [bill, amount]
      properties:
        bill: {type: integer}
        amount: {type: integer}
        result: {type: string, enum: [collected, insufficient-funds, no-account, stopped-by-payer, no-mandate, stopped-by-collector, other]}
    Issuer:
      type: object
      required: [name]
      properties:
        name: {type: string}
        address: {type: string}
        contact: {type: string}
        registrationNumber: {type: string, description: "T and 13 digits."}
        reason: {type: string}
    Diff:
      type: object
      required: [plan, older, newer, differences]
      properties:
        plan: {type: string}
        older: {type: string, format: date}
        newer: {type: string, format: date}
        differences: {type: array, items: {$ref: "#/components/schemas/Difference"}}
    Difference:
      type: object
      required: [label, change]
      properties:
        label: {type: string}
        change: {type: string, enum: [added, removed, changed]}
        before: {type: object, properties: {value: {type: string}, source: {$ref: "#/components/schemas/Source"}}}
        after: {type: object, properties: {value: {type: string}, source: {$ref: "#/components/schemas/Source"}}}
    Assumption:
      type: object
      required: [kind, id, effective, label, value, source]
      properties:
        kind: {type: string}
        id: {type: string}
        effective: {type: string, format: date}
        label: {type: string}
        value: {type: string}
        source: {$ref: "#/components/schemas/Source"}
    Publication:
      type: object
      required: [kind, id, effective, hash, correction, at]
      properties:
        kind: {type: string}
        id: {type: string}
        effective: {type: string, format: date}
        hash: {type: string}
        correction: {type: boolean}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
    CitingBill:
      type: object
      required: [number, contractId, billMonth, revision, total]
      properties:
        number: {type: integer}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        revision: {type: integer}
        total: {type: integer}
    Draft:
      type: object
      required: [files]
      properties:
        files: {type: object, additionalProperties: {type: string}, description: Tariff files by name.}
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
    Impact:
      type: object
      required: [draft, contracts, before, after, change, spread, hardestHit]
      properties:
        draft: {type: array, items: {type: object}}
        versionsOn: {type: string, format: date}
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
        contracts: {type: integer}
        bills: {type: integer}
        before: {type: integer}
        after: {type: integer}
        change: {type: integer}
        changePerContract: {type: object, additionalProperties: {type: integer}}
        spread: {type: array, items: {type: object, properties: {range: {type: string}, contracts: {type: integer}}}}
        hardestHit: {type: array, items: {type: object, properties: {contractId: {type: string}, before: {type: integer}, after: {type: integer}, change: {type: integer}}}}
        skippedMonths: {type: object, additionalProperties: {type: integer}}
        unbillableCount: {type: integer}
        unbillable: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        restsOnEstimatedPrices: {type: boolean}
    Verdict:
      type: object
      required: [sound, auditEntries, bills, recomputed, head, faultCount, faults]
      properties:
        sound: {type: boolean}
        auditEntries: {type: integer}
        bills: {type: integer}
        recomputed: {type: integer}
        head: {type: string}
        faultCount: {type: integer}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        contractRevisions: {type: integer, description: Those that were checked against a hash.}
        mandates: {type: integer, description: The rows that were checked against a hash.}
        releaseCorrectionCount: {type: integer, description: Sound live bills that come out differently under this release. The next run corrects them.}
        releaseCorrections: {type: array, description: The first thousand of them., items: {$ref: "#/components/schemas/ReleaseCorrection"}}
    ReleaseCorrection:
      type: object
      required: [bill, contractId, billMonth, total, release, message]
      properties:
        bill: {type: integer, format: int64}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        total: {type: integer, format: int64}
        correctedTotal: {type: integer, format: int64, description: Absent where the bill can no longer be worked out.}
        release: {type: string}
        message: {type: string}
    Evidence:
      type: object
      required: [format, bill, audit, texts, readings]
      properties:
        format: {enum: [1, 2], description: "2 only for a bill that a release corrected, or that later rating rules made."}
        bill: {type: object}
        audit: {type: object}
        texts: {type: object, additionalProperties: {type: string}}
        readings: {type: array, items: {type: object}}
    Line:
      type: object
      required: [kind, label, from, to, amount, working, version, source]
      properties:
        kind: {type: string}
        label: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        amount:
          $ref: "#/components/schemas/Decimal"
          description: Rounded to six places only where its digits never end.
        exactAmount: {type: string, description: "The fraction, where amount is rounded."}
        working:
          type: object
          required: [quantity, unit, rate, steps]
          properties:
            quantity: {$ref: "#/components/schemas/Decimal"}
            unit: {type: string}
            rate: {$ref: "#/components/schemas/Decimal"}
            fixed: {$ref: "#/components/schemas/Decimal"}
            days: {type: integer}
            divisor: {type: integer}
            halved: {type: boolean}
            halfHours: {type: integer, description: "On a market-linked line, whose rate is then the average."}
            rounding:
              type: object
              required: [mode, to, before]
              properties:
                mode: {type: string}
                to: {$ref: "#/components/schemas/Decimal"}
                before: {$ref: "#/components/schemas/Decimal"}
            cap:
              type: object
              required: [amount, reached]
              properties: {amount: {$ref: "#/components/schemas/Decimal"}, reached: {type: boolean}}
            steps: {type: array, items: {type: string}}
        version: {type: string}
        source: {$ref: "#/components/schemas/Source"}
    Calculation:
      type: object
      required: [kwh, total, levy, tax, billMonth, period, supplied, terms, usage, lines, sums, versions, prices, caveats, explanation, warnings]
      properties:
        kwh: {type: integer}
        total: {type: integer, description: "Yen, tax included."}
        levy: {type: integer}
        tax: {type: integer}
        billMonth: {$ref: "#/components/schemas/Month"}
        period: {$ref: "#/components/schemas/Days"}
        supplied:
          type: object
          required: [from, to, days, divisor]
          properties:
            from: {type: string, format: date}
            to: {type: string, format: date}
            days: {type: integer}
            divisor: {type: integer}
        terms:
          type: array
          items:
            type: object
            required: [from, to, version, plan]
            properties:
              from: {type: string, format: date}
              to: {type: string, format: date}
              version: {type: string, format: date}
              plan: {type: string}
              capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
              equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
              options: {type: array, items: {type: string}}
              powerFactor: {type: integer, minimum: 1, maximum: 100}
        usage:
          type: array
          items:
            type: object
            required: [register, label, from, to, kwh, steps, version, source]
            properties:
              register: {type: string}
              label: {type: string}
              from: {type: string, format: date}
              to: {type: string, format: date}
              kwh: {type: integer}
              steps: {type: array, items: {type: string}}
              version: {type: string}
              source: {$ref: "#/components/schemas/Source"}
        lines: {type: array, items: {$ref: "#/components/schemas/Line"}}
        sums: {type: object, additionalProperties: {$ref: "#/components/schemas/Decimal"}}
        versions:
          type: array
          items:
            type: object
            required: [kind, id, effective]
            properties: {kind: {type: string}, id: {type: string}, effective: {type: string, format: date}}
        prices: {type: array, items: {$ref: "#/components/schemas/Price"}}
        caveats:
          type: array
          items: {$ref: "#/components/schemas/Source"}
          description: The rules used that are assumed or in doubt.
        explanation: {type: array, items: {type: string}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Contract:
      type: object
      required: [customerName, supplyPoint, start, terms]
      properties:
        id: {type: string, description: Up to 64 characters. Required to create one.}
        customerName: {type: string}
        supplyPoint: {type: string, description: "22 digits."}
        start: {type: string, format: date}
        end: {type: string, format: date, description: The first day not supplied.}
        includeEndDay: {type: boolean}
        firstBillMonth: {$ref: "#/components/schemas/Month", description: Earlier months are not billed here.}
        readingDay: {type: integer, minimum: 1, maximum: 31}
        readingDays:
          type: object
          additionalProperties: {type: integer}
          description: A usual reading day from a bill month on.
        readingDates:
          type: object
          additionalProperties: {type: string, format: date}
          description: The reading date of particular bill months.
        terms:
          type: array
          items:
            type: object
            description: "Complete, from its day to the next entry. The first may leave from out."
            required: [plan]
            properties:
              from: {type: string, format: date}
              plan: {type: string}
              capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
              equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
              options: {type: array, items: {type: string}}
              powerFactor: {type: integer, minimum: 1, maximum: 100}
              awaitingConfirmation: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
              facts: {$ref: "#/components/schemas/Facts"}
        levyRelief:
          type: array
          items:
            type: object
            required: [from, through, ratio]
            properties:
              from: {$ref: "#/components/schemas/Month"}
              through: {$ref: "#/components/schemas/Month"}
              ratio: {$ref: "#/components/schemas/DecimalInput"}
    ContractRequest:
      allOf:
        - {$ref: "#/components/schemas/Contract"}
        - type: object
          properties:
            reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
            overrides:
              type: object
              additionalProperties: {type: string}
              description: "For each overridable rule to set aside, the reason."
    StoredContract:
      allOf:
        - {$ref: "#/components/schemas/Contract"}
        - type: object
          required: [revision]
          properties:
            revision: {type: integer}
            warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Change:
      type: object
      required: [reason]
      properties:
        reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
        overrides:
          type: object
          additionalProperties: {type: string}
          description: "For each overridable rule to set aside, the reason."
      oneOf:
        - type: object
          description: "What is left out stays as it was, except options."
          required: [type, "on", plan]
          properties:
            type: {const: plan}
            "on": {type: string, format: date}
            plan: {type: string}
            capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
            equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
            options: {type: array, items: {type: string}}
            powerFactor: {type: integer, minimum: 1, maximum: 100}
            facts: {$ref: "#/components/schemas/Facts"}
        - type: object
          description: Accepted on the day. Some plans defer it to the next reading date.
          required: [type, "on", capacity]
          properties:
            type: {const: capacity}
            "on": {type: string, format: date}
            capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
            fromLoads: {type: boolean}
        - type: object
          description: All the equipment now in use.
          required: [type, "on", equipment]
          properties:
            type: {const: equipment-reported}
            "on": {type: string, format: date}
            replaced: {type: array, description: "Those of the equipment that are new, though just like the items that they replace.", items: {$ref: "#/components/schemas/Equipment"}}
            equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        - type: object
          description: Reported equipment counts from this day.
          required: [type, "on"]
          properties: {type: {const: equipment-confirmed}, "on": {type: string, format: date}}
        - type: object
          description: What is left out stays as it was.
          required: [type, "on"]
          properties:
            type: {const: options}
            "on": {type: string, format: date}
            options: {type: array, items: {type: string}}
            powerFactor: {type: integer, minimum: 1, maximum: 100}
        - type: object
          description: The facts in full.
          required: [type, "on", facts]
          properties:
            type: {const: facts}
            "on": {type: string, format: date}
            facts: {$ref: "#/components/schemas/Facts"}
        - type: object
          description: A ratio of 0 withdraws it.
          required: [type, from, through, ratio]
          properties:
            type: {const: levy-relief}
            from: {$ref: "#/components/schemas/Month"}
            through: {$ref: "#/components/schemas/Month"}
            ratio: {$ref: "#/components/schemas/DecimalInput"}
        - type: object
          description: Added to the schedule.
          required: [type]
          properties:
            type: {const: reading-schedule}
            readingDays:
              type: object
              additionalProperties: {type: integer}
              description: A usual reading day from a bill month on.
            readingDates:
              type: object
              additionalProperties: {type: string, format: date}
              description: The reading date of particular bill months.
        - type: object
          description: "`on` is the first day not supplied."
          required: [type, "on"]
          properties: {type: {const: end}, "on": {type: string, format: date}, includeEndDay: {type: boolean}}
    ContractRevision:
      type: object
      required: [revision, at, actor, reason, overrides, contract]
      properties:
        revision: {type: integer}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
        overrides: {type: object, additionalProperties: {type: string}}
        contract: {$ref: "#/components/schemas/Contract"}
    Report:
      type: object
      required: [applied, dryRun, counts, faultCount, faults, warnings]
      properties:
        applied: {type: boolean}
        dryRun: {type: boolean}
        counts: {type: object, additionalProperties: {type: integer}, description: "Where applied is false, nothing was stored, and these count what would have been."}
        faultCount: {type: integer}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Price:
      type: object
      required: [series, billMonth, value, status, source]
      properties:
        series: {type: string, description: "crude, lng, coal, levy, subsidy, unit-price:FORMULA, covered-price:FORMULA, net-unit-price:FORMULA, net-covered-price:FORMULA or add-on:ID."}
        billMonth: {$ref: "#/components/schemas/Month"}
        value: {$ref: "#/components/schemas/DecimalInput"}
        unit: {type: string}
        status: {type: string, enum: [published, secondary, estimated, given]}
        source: {type: string}
    Run:
      type: object
      required: [id, dryRun, status, contracts, done, counts, yen, actor, reason, startedAt, updatedAt]
      properties:
        id: {type: integer}
        month: {$ref: "#/components/schemas/Month"}
        readingDate: {type: string, format: date}
        dryRun: {type: boolean}
        status: {type: string, enum: [running, finished, failed, interrupted]}
        contracts: {type: integer}
        done: {type: integer}
        counts:
          type: object
          required: [issued, superseded, cancelled, unchanged, setAside, held, notYetDue]
          properties:
            issued: {type: integer}
            superseded: {type: integer}
            cancelled: {type: integer}
            unchanged: {type: integer}
            setAside: {type: integer}
            held: {type: integer}
            notYetDue: {type: integer}
        yen: {type: integer, description: The net amount that its bills add.}
        actor: {type: string}
        reason: {type: string}
        startedAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        failure: {type: string}
    RunItem:
      type: object
      required: [contractId, billMonth, outcome]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        outcome: {type: string, enum: [issued, superseded, cancelled, set-aside, held]}
        total: {type: integer}
        difference: {type: integer}
        correctedByRelease: {type: string, description: The release of Ryokin under which the month's live bill comes out differently.}
        code: {type: string}
        message: {type: string}
    BillSummary:
      type: object
      required: [number, status, contractId, customerName, supplyPoint, billMonth, kwh, total, levy, tax, revision, difference, issuedAt]
      properties:
        number: {type: integer}
        status: {type: string, enum: [live, superseded, cancellation]}
        contractId: {type: string}
        customerName: {type: string}
        supplyPoint: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        period: {$ref: "#/components/schemas/Days"}
        kwh: {type: integer}
        total: {type: integer}
        levy: {type: integer}
        tax: {type: integer}
        revision: {type: integer}
        supersedes: {type: integer}
        supersededBy: {type: integer}
        difference: {type: integer, description: The total less the superseded bill's.}
        issuedAt: {type: string, format: date-time}
        dueDate: {type: string, format: date, description: "On a bill that raises its month's total, when the increase is due."}
        lateInterest: {type: integer, description: "Claimed with this bill for earlier months, beside its total and untaxed."}
        alreadyPaid: {type: integer, description: "Of the total, when the bill was issued. Not in lists."}
        toPay: {type: integer, description: "total − alreadyPaid + lateInterest. Not in lists."}
        dueWorking: {$ref: "#/components/schemas/Reasoning"}
        run: {type: integer}
        correctedByRelease: {type: string, description: "The release of Ryokin whose mended rule, tariff file or price made this bill supersede the last."}
    Bill:
      allOf:
        - {$ref: "#/components/schemas/BillSummary"}
        - type: object
          required: [inputs]
          properties:
            inputs:
              type: object
              required: [contractRevision, readings]
              properties:
                contractRevision: {type: integer}
                spotPrices:
                  type: array
                  items:
                    type: object
                    required: [area, from, to, hash]
                    properties:
                      area: {type: string}
                      from: {type: string, format: date}
                      to: {type: string, format: date}
                      hash: {type: string}
                tariffs:
                  type: array
                  items:
                    type: object
                    required: [kind, id, effective, hash]
                    properties:
                      kind: {type: string}
                      id: {type: string}
                      effective: {type: string, format: date}
                      hash: {type: string}
                readings:
                  type: array
                  items:
                    type: object
                    required: [block, from, to, quality, source, at, actor, reason]
                    properties:
                      block: {type: integer}
                      from: {type: string, format: date}
                      to: {type: string, format: date}
                      quality: {$ref: "#/components/schemas/Quality"}
                      source: {type: string}
                      at: {type: string, format: date-time}
                      actor: {type: string}
                      reason: {type: string}
            correction:
              type: object
              description: This bill less the one that it supersedes.
              required: [kwh, total, levy, tax, sums, changed]
              properties:
                kwh: {type: integer}
                total: {type: integer}
                levy: {type: integer}
                tax: {type: integer}
                sums: {type: object, additionalProperties: {$ref: "#/components/schemas/Decimal"}}
                changed: {type: array, items: {type: string, enum: [contract, readings, prices, spotPrices, tariffs]}}
      anyOf:
        - {$ref: "#/components/schemas/Calculation"}
        - type: object
          description: A cancellation has no calculation.
          required: [total]
          properties: {total: {const: 0}}
    UnmetCondition:
      type: object
      required: [contractId, customerName, plan, rule, since, message]
      properties:
        contractId: {type: string}
        customerName: {type: string}
        plan: {type: string}
        rule: {type: string}
        since: {type: string, format: date}
        clause: {type: string}
        message: {type: string}
    PendingBill:
      type: object
      required: [contractId, billMonth, status, code, message, since]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        status: {type: string, enum: [set-aside, held]}
        code: {type: string}
        message: {type: string}
        total: {type: integer}
        liveBill: {type: integer, description: The bill that stands meanwhile.}
        since: {type: string, format: date-time}
    Event:
      type: object
      required: [sequence, type, at, data]
      properties:
        sequence: {type: integer}
        type: {type: string, enum: [bill.issued, bill.superseded, bill.cancelled]}
        at: {type: string, format: date-time}
        data:
          type: object
          required: [bill, contractId, billMonth]
          properties:
            bill: {type: integer}
            contractId: {type: string}
            billMonth: {$ref: "#/components/schemas/Month"}
            total: {type: integer}
            difference: {type: integer}
            supersedes: {type: integer}
            supersededBy: {type: integer}
            hash: {type: string}
            correctedByRelease: {type: string}
    AuditEntry:
      type: object
      required: [sequence, at, actor, reason, action, subject, detail, hash]
      properties:
        sequence: {type: integer}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
        action: {type: string}
        subject: {type: string}
        detail: {type: object}
        hash: {type: string}
    Key:
      type: object
      required: [id, name, role, createdAt]
      properties:
        id: {type: string}
        name: {type: string}
        role: {type: string, enum: [admin, back-office, migration, auditor]}
        createdAt: {type: string, format: date-time}
        revokedAt: {type: string, format: date-time}
        secret: {type: string, description: Only in the first answer to the request that made the key.}
    Hold:
      type: object
      properties:
        factor:
          $ref: "#/components/schemas/DecimalInput"
          description: Held when this many times above or below the contract's earlier bills. 0 holds none.
        leastYen: {type: integer}
        leastBills: {type: integer}
    Job:
      type: object
      required: [id, kind, fileName, status, percent, actor, createdAt, updatedAt, files]
      properties:
        id: {type: integer}
        kind: {type: string}
        fileName: {type: string}
        status: {type: string, enum: [queued, running, finished, failed, interrupted]}
        percent: {type: integer}
        actor: {type: string}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        files: {type: array, items: {type: string}, description: The paths from which its files can be fetched.}
        error: {$ref: "#/components/schemas/Fault"}
        report:
          $ref: "#/components/schemas/Report"
          properties:
            reconciliation:
              type: object
              required: [agrees, differs, notComputed, netDifference, causes, firstDifferences]
              properties:
                agrees: {type: integer}
                differs: {type: integer}
                notComputed: {type: integer}
                netDifference: {$ref: "#/components/schemas/Decimal"}
                causes: {type: object, additionalProperties: {type: integer}}
                firstDifferences: {type: array, items: {type: object}}
    Jobs:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Job"}}
        nextCursor: {type: [string, "null"]}
    Mapping: {type: object, required: [name, text], properties: {name: {type: string}, text: {type: string}}}
