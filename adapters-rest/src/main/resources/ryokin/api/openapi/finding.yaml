# Lists that are searched.
paths:
  /v1/contracts:
    get:
      tags: [Contracts]
      summary: List contracts by id
      operationId: getContracts
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: supplyPoint, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContractPage"}}}
  /v1/bills:
    get:
      tags: [Billing]
      summary: List bills by number
      operationId: getBills
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: month, in: query, schema: {$ref: "#/components/schemas/Month"}}
        - {name: contractId, in: query, schema: {type: string}}
        - {name: status, in: query, schema: {type: string, enum: [live, all], default: live}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/BillSummaryPage"}}}
  /v1/overdue-bills:
    get:
      tags: [Receivables]
      summary: Unpaid bills past their due date, the oldest first
      operationId: getOverdueBills
      x-roles: [admin, back-office, auditor]
      parameters:
        - name: "on"
          in: query
          schema: {type: string, format: date}
          description: "Ages are counted to this day. Default: today."
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/OverduePage"}}}}
  /v1/tariff-contents/{hash}/bills:
    get:
      tags: [Audit]
      summary: The bills that used a content
      operationId: getBillsCiting
      x-roles: [admin, back-office, auditor]
      parameters:
        - name: hash
          in: path
          required: true
          schema: {type: string}
          example: "0000000000000000000000000000000000000000000000000000000000000000"
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/CitingBillPage"}}}
components:
  schemas:
    StoredContractPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/StoredContract"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    BillSummaryPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/BillSummary"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    OverduePage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Overdue"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    Overdue:
      type: object
      required: [contractId, billMonth, bill, dueDate, outstanding, daysOverdue, age]
      properties:
        contractId: {type: string}
        customerName: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        bill: {type: integer, format: int64}
        dueDate: {type: string, format: date}
        outstanding: {type: integer, format: int64}
        daysOverdue: {type: integer, format: int32}
        age: {type: string, enum: ["1-30", "31-60", "61-90", over-90]}
    CitingBillPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/CitingBill"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    CitingBill:
      type: object
      required: [number, contractId, billMonth, revision, total]
      properties:
        number: {type: integer, format: int64}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        revision: {type: integer, format: int32}
        total: {type: integer, format: int64}
