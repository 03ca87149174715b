# The ledger, payments and refunds.
paths:
  /v1/contracts/{id}/ledger:
    get:
      tags: [Receivables]
      summary: A contract's ledger, with the working of due dates and interest
      operationId: getLedger
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Ledger"}}}}
  /v1/receivables:
    get:
      tags: [Receivables]
      summary: How a month's live bills stand
      operationId: getReceivables
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: month, in: query, required: true, schema: {$ref: "#/components/schemas/Month"}, example: "2025-01"}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReceivablePage"}}}
  /v1/payments:
    post:
      tags: [Receivables]
      summary: Record a payment. A repeat records nothing
      operationId: postPayments
      x-roles: [admin, back-office]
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
              example: {kind: payment, id: 1, billMonth: "2025-01", day: "2025-02-10", amount: -8000}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
  /v1/payments/{id}/reversal:
    post:
      tags: [Receivables]
      summary: Undo a payment
      operationId: postReversal
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Justification"}
            example: {reason: recorded on the wrong contract}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
  /v1/refunds:
    post:
      tags: [Receivables]
      summary: Record that credit was paid back
      operationId: postRefunds
      x-roles: [admin, back-office]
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
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
components:
  schemas:
    Ledger:
      type: object
      required: [contractId, balance, credit, unclaimedInterest, entries, months]
      properties:
        contractId: {type: string}
        balance: {type: integer, format: int64}
        credit: {type: integer, format: int64}
        unclaimedInterest: {type: integer, format: int64}
        entries: {type: array, items: {$ref: "#/components/schemas/LedgerEntry"}}
        months: {type: array, items: {$ref: "#/components/schemas/Receivable"}}
    LedgerEntry:
      type: object
      required: [kind, day, amount]
      properties:
        kind: {type: string, enum: [bill, superseding-bill, payment, reversal, refund, interest]}
        id: {type: integer, format: int64}
        bill: {type: integer, format: int64}
        billMonth: {$ref: "#/components/schemas/Month"}
        day: {type: string, format: date}
        amount: {type: integer, format: int64, description: Above 0 is owed to the retailer.}
        dueDate: {type: string, format: date}
        reference: {type: string}
        reverses: {type: integer, format: int64}
        balance: {type: integer, format: int64}
    Receivable:
      type: object
      required: [contractId, billMonth, bill, dueDate, total, paid, outstanding, interest]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        bill: {type: integer, format: int64}
        dueDate: {type: string, format: date}
        total: {type: integer, format: int64}
        paid: {type: integer, format: int64}
        outstanding: {type: integer, format: int64}
        interest: {type: integer, format: int64, description: Earned by this month's late payments.}
        dueWorking: {$ref: "#/components/schemas/Reasoning"}
        interestWorking: {$ref: "#/components/schemas/Reasoning"}
    ReceivablePage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Receivable"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    Payment:
      type: object
      required: [contractId, billMonth, paidOn, amount]
      properties:
        contractId: {$ref: "#/components/schemas/Id"}
        billMonth: {$ref: "#/components/schemas/Month"}
        paidOn: {type: string, format: date}
        amount: {type: integer, format: int64, minimum: 1, maximum: 1000000000}
        reference: {$ref: "#/components/schemas/Id", description: "Tells a repeat. Without it, the other fields do."}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    Refund:
      type: object
      required: [contractId, paidOn, amount, reason]
      properties:
        contractId: {$ref: "#/components/schemas/Id"}
        paidOn: {type: string, format: date}
        amount: {type: integer, format: int64, minimum: 1, maximum: 1000000000}
        reference: {$ref: "#/components/schemas/Id"}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
