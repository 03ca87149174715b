# Lists that are searched.
paths:
  /v1/contracts:
    get:
      tags: [Contracts]
      summary: Find contracts, in order of id
      description: Each filter that is given must hold. Pass the same ones with every page.
      operationId: getContracts
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - name: q
          in: query
          description: >-
            A part of the customer's name, or a whole id or supply point. Names match across half and full width, hiragana
            and katakana, letter case and spaces. No character is a wildcard.
          schema: {type: string, minLength: 1, maxLength: 200}
          example: ミホン
        - {name: supplyPoint, in: query, schema: {type: string}}
        - name: plan
          in: query
          description: Today's plan. Before supply starts that is the first, and after it ends the last.
          schema: {type: string, minLength: 1, maxLength: 64}
          example: echiten-home
        - {name: status, in: query, schema: {$ref: "#/components/schemas/ContractStatus"}}
        - name: changedSince
          in: query
          description: >-
            Keeps the contracts made or revised after this time, and gives each its `changedAt`. To miss nothing, read
            every page, and next time pass the greatest `changedAt` that you have been given.
          schema: {type: string, format: date-time}
          example: "2024-12-10T03:00:00Z"
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContractPage"}}}
  /v1/bills:
    get:
      tags: [Billing]
      summary: Find bills, in order of number
      description: Each filter that is given must hold. A range includes its `From` and not its `To`, and is refused if that leaves nothing.
      operationId: getBills
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: month, in: query, schema: {$ref: "#/components/schemas/Month"}}
        - {name: contractId, in: query, schema: {type: string}}
        - {name: status, in: query, schema: {type: string, enum: [live, all], default: live}}
        - name: issuedFrom
          in: query
          description: The first day of issue, in Japan.
          schema: {type: string, format: date}
        - name: issuedTo
          in: query
          description: The day after the last day of issue.
          schema: {type: string, format: date}
        - name: dueFrom
          in: query
          description: The first due date. A bill that has none is in no range of them.
          schema: {type: string, format: date}
        - name: dueTo
          in: query
          description: The day after the last due date.
          schema: {type: string, format: date}
        - name: totalFrom
          in: query
          description: The least total, in yen.
          schema: {type: integer, format: int64, minimum: -999999999999999, maximum: 999999999999999}
        - name: totalTo
          in: query
          description: One yen more than the greatest total.
          schema: {type: integer, format: int64, minimum: -999999999999999, maximum: 999999999999999}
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
    ContractStatus:
      type: string
      description: How a contract stands today. It has ended from its `end` on, and is withdrawn if that is its `start`.
      enum: [upcoming, active, ended, withdrawn]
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
