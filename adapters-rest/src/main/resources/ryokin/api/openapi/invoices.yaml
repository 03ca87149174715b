# Invoices: finding, issuing and reissuing them.
tags:
  - {name: Invoices, description: "What customers are asked to pay."}
paths:
  /v1/invoices:
    get:
      tags: [Invoices]
      summary: Find invoices, in order of number
      description: Each filter that is given must hold. A range includes its `From` and not its `To`.
      operationId: getInvoices
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: accountId, in: query, schema: {type: string}}
        - {name: contractId, in: query, schema: {type: string}}
        - {name: month, in: query, schema: {$ref: "#/components/schemas/Month"}}
        - {name: status, in: query, schema: {type: string, enum: [live, all], default: live}}
        - name: issuedFrom
          in: query
          description: The first day of issue, in Japan.
          schema: {type: string, format: date}
        - name: issuedTo
          in: query
          description: The day after the last day of issue.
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
          content: {application/json: {schema: {$ref: "#/components/schemas/InvoicePage"}}}
  /v1/invoices/{number}:
    get:
      tags: [Invoices]
      summary: An invoice as it was issued
      operationId: getInvoicesByNumber
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Invoice"}}}
  /v1/bills/{number}/invoice:
    get:
      tags: [Invoices]
      summary: The invoice that first charged a bill, as last readdressed
      operationId: getInvoiceOfBill
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Invoice"}}}
  /v1/waiting-invoices:
    get:
      tags: [Invoices]
      summary: The bills that wait for a combined invoice, by account and month
      operationId: getWaitingInvoices
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: accountId, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/WaitingInvoicePage"}}}
  /v1/accounts/{id}/invoices:
    post:
      tags: [Invoices]
      summary: Issue a combined invoice without the contracts that hold it up
      description: Whatever else is ready for the account is issued too. If that is nothing, the code is `nothing-to-invoice`.
      operationId: postAccountInvoices
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CombinedInvoiceRequest"}
            example: {month: "2025-01", reason: one meter is out of order}
      responses:
        "200":
          description: A dry run. Nothing was issued.
          content: {application/json: {schema: {$ref: "#/components/schemas/IssuedInvoices"}}}
        "201":
          description: Issued.
          content: {application/json: {schema: {$ref: "#/components/schemas/IssuedInvoices"}}}
  /v1/contracts/{id}/invoices:
    post:
      tags: [Invoices]
      summary: Invoice a contract's interest and fees without waiting for its next bill
      description: Whatever else is ready for the contract is issued too. If that is nothing, the code is `nothing-to-invoice`.
      operationId: postContractInvoices
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SundryInvoiceRequest"}
            example: {reason: the customer asked for it}
      responses:
        "200":
          description: A dry run. Nothing was issued.
          content: {application/json: {schema: {$ref: "#/components/schemas/IssuedInvoices"}}}
        "201":
          description: Issued.
          content: {application/json: {schema: {$ref: "#/components/schemas/IssuedInvoices"}}}
  /v1/invoices/{number}/copies:
    post:
      tags: [Invoices]
      summary: Record a copy (再発行), which has the same number and figures
      operationId: postInvoiceCopies
      x-roles: [admin, back-office]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReissueRequest"}
            example: {reason: lost in the post}
      responses:
        "201":
          description: Recorded.
          content: {application/json: {schema: {$ref: "#/components/schemas/Invoice"}}}
  /v1/invoices/{number}/replacements:
    post:
      tags: [Invoices]
      summary: Replace an invoice with one that has the corrected name, and today's address and issuer
      description: No money changes. If none of those differs, the code is `nothing-to-invoice`.
      operationId: postInvoiceReplacements
      x-roles: [admin, back-office]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReissueRequest"}
            example: {reason: the name was misspelt}
      responses:
        "201":
          description: Issued.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Invoice"}}}
  /v1/settings/payment-instructions:
    get:
      tags: [Invoices]
      summary: What invoices say of how to pay
      operationId: getPaymentInstructions
      x-roles: [admin, back-office, auditor]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PaymentInstructions"}}}
    put:
      tags: [Invoices]
      summary: Set what invoices say of how to pay, from now on
      operationId: putPaymentInstructions
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PaymentInstructionsChange"}
            example: {text: "見本銀行 本店 普通 1234567", reason: account opened}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/PaymentInstructions"}}}
components:
  schemas:
    InvoiceSummary:
      type: object
      required: [number, kind, status, accountId, name, contractIds, billMonth, issuedAt, total, tax, owed, toPay]
      properties:
        number: {type: integer, format: int64}
        kind: {type: string, enum: [separate, combined, sundry, return, balance], description: "sundry is for interest and fees alone. return is a 適格返還請求書. balance charges nothing, and states what is owed."}
        status: {type: string, enum: [live, replaced, cancellation]}
        accountId: {type: string}
        name: {type: string}
        contractIds: {type: array, items: {type: string}}
        billMonth: {$ref: "#/components/schemas/Month"}
        issuedAt: {type: string, format: date-time}
        total: {type: integer, format: int64, description: "Its bills, fees and interest, tax included. A replacement states the whole, and a return is negative."}
        tax: {type: integer, format: int64}
        dueDate: {type: string, format: date, description: "The earliest due date of what is unpaid of its total."}
        owed: {type: integer, format: int64, description: "previousBalance - received + otherChanges + total. Negative for credit."}
        toPay: {type: integer, format: int64, description: "The dues that no direct debit under way will take."}
        replaces: {type: integer, format: int64}
        replacedBy: {type: integer, format: int64}
    Invoice:
      allOf:
        - {$ref: "#/components/schemas/InvoiceSummary"}
        - type: object
          required: [accountRevision, qualified, sample, figuresOn, previousBalance, received, otherChanges, taxes, parts]
          properties:
            accountRevision: {type: integer, format: int64}
            postcode: {type: string, description: "Only in answer to GET, and until it is erased."}
            address: {type: string, description: "Only in answer to GET, and until it is erased."}
            issuer: {$ref: "#/components/schemas/Issuer"}
            paymentInstructions: {type: string}
            qualified: {type: boolean, description: "Whether it is a qualified invoice (適格請求書)."}
            sample: {type: boolean}
            original: {$ref: "#/components/schemas/InvoiceOriginal"}
            figuresOn: {type: string, format: date, description: "The day at which its balances stand. A readdressed invoice keeps its original's."}
            previousBalance: {type: integer, format: int64}
            received: {type: integer, format: int64}
            otherChanges: {type: integer, format: int64}
            taxes: {type: array, items: {$ref: "#/components/schemas/InvoiceTax"}}
            parts: {type: array, items: {$ref: "#/components/schemas/InvoicePart"}, description: "One for each contract."}
            copiedOn: {type: string, format: date}
    InvoiceOriginal:
      type: object
      description: What an invoice replaces, and why.
      required: [issuedOn, total, tax, reasons]
      properties:
        invoice: {type: integer, format: int64}
        bill: {type: integer, format: int64, description: "In place of invoice, where release 0.1.0 issued the bill."}
        issuedOn: {type: string, format: date}
        total: {type: integer, format: int64}
        tax: {type: integer, format: int64}
        reasons: {type: array, items: {type: string, enum: [readings, prices, contract, recalculated, no-supply, move-out-called-off, billed-again, fee-reversed, credit-reversed, readdressed]}}
    InvoiceTax:
      type: object
      required: [percent, amount, tax]
      properties:
        percent: {$ref: "#/components/schemas/Decimal"}
        amount: {type: integer, format: int64, description: "Charged at this rate, tax included."}
        tax: {type: integer, format: int64}
    InvoicePart:
      type: object
      required: [contractId, payBy, last, previousBalance, changes, lines, owed, dues, debitExcess, credit, applied]
      properties:
        contractId: {type: string}
        payBy: {type: string, enum: [debit, transfer, card, slip]}
        last: {type: boolean, description: "Whether the contract has had its last bill."}
        previousBalance: {type: integer, format: int64}
        changes: {type: array, items: {$ref: "#/components/schemas/InvoiceChange"}}
        lines: {type: array, items: {$ref: "#/components/schemas/InvoiceLine"}}
        owed: {type: integer, format: int64}
        dues: {type: array, items: {$ref: "#/components/schemas/InvoiceDue"}}
        debitExcess: {type: array, items: {$ref: "#/components/schemas/InvoiceDebitExcess"}}
        credit: {type: integer, format: int64}
        applied: {type: array, items: {$ref: "#/components/schemas/InvoiceApplied"}, description: "The other sums that were paid with money which this invoice gave back."}
    InvoiceChange:
      type: object
      required: [kind, amount]
      properties:
        kind: {type: string, enum: [payment, payment-reversed, refund, refund-reversed, opening-balance, credit, interest-reduced, write-off, recovery, move, reversal, replaced, paid-ahead, handed-over, taken-over, joined]}
        day: {type: string, format: date}
        billMonth: {$ref: "#/components/schemas/Month"}
        amount: {type: integer, format: int64, description: "Above 0 if it adds to what is owed."}
        description: {type: string}
    InvoiceLine:
      type: object
      required: [kind, amount]
      properties:
        kind: {type: string, enum: [electricity, fee, interest, credit]}
        bill: {type: integer, format: int64}
        entry: {type: integer, format: int64, description: "A fee's or credit's ledger entry."}
        billMonth: {$ref: "#/components/schemas/Month"}
        supplied: {$ref: "#/components/schemas/Days"}
        kwh: {type: integer, format: int64}
        was: {type: integer, format: int64, description: "The amount on the original, where this invoice changes it."}
        untaxed: {type: integer, format: int64, description: "The part of a bill's amount that holds no tax, such as a penalty for leaving."}
        day: {type: string, format: date}
        soldOn: {type: string, format: date}
        description: {type: string}
        amount: {type: integer, format: int64}
        taxPercent: {$ref: "#/components/schemas/Decimal"}
    InvoiceDueKind: {type: string, enum: [electricity, interest, fee, opening-balance, refund]}
    InvoiceDue:
      type: object
      required: [kind, dueDate, amount, earlier, debitPromised]
      properties:
        kind: {$ref: "#/components/schemas/InvoiceDueKind"}
        billMonth: {$ref: "#/components/schemas/Month"}
        dueDate: {type: string, format: date}
        amount: {type: integer, format: int64}
        earlier: {type: boolean, description: "Whether another invoice charged it."}
        debitDate: {type: string, format: date, description: "Set where a direct debit under way will take it."}
        debitPromised: {type: boolean, description: "Whether it waits for a promised debit that is not yet requested. It is then not overdue."}
        undebited: {type: string, enum: [failed, called-off], description: "Set where its direct debit failed, or where this invoice withdraws the promise of one."}
    InvoiceDebitExcess:
      type: object
      description: What a debit whose file has been fetched will take beyond the dues that it was requested for.
      required: [debitDate, amount]
      properties:
        debitDate: {type: string, format: date}
        amount: {type: integer, format: int64}
    InvoiceApplied:
      type: object
      required: [kind, amount]
      properties:
        kind: {$ref: "#/components/schemas/InvoiceDueKind"}
        billMonth: {$ref: "#/components/schemas/Month"}
        amount: {type: integer, format: int64}
    IssuedInvoices:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Invoice"}}
    InvoicePage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/InvoiceSummary"}}
        nextCursor: {type: [string, "null"]}
    WaitingInvoice:
      type: object
      required: [accountId, name, billMonth, bills, total, awaited]
      properties:
        accountId: {type: string}
        name: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        bills: {type: array, items: {type: integer, format: int64}}
        total: {type: integer, format: int64}
        awaited: {type: array, items: {$ref: "#/components/schemas/AwaitedContract"}, description: "With none, the next run issues the invoice."}
    AwaitedContract:
      type: object
      required: [contractId]
      properties:
        contractId: {type: string}
        code: {type: string, description: "Why its bill is set aside or held. Absent if no run has tried it."}
        message: {type: string}
    WaitingInvoicePage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/WaitingInvoice"}}
        nextCursor: {type: [string, "null"]}
    CombinedInvoiceRequest:
      type: object
      description: With no month, it is for every month that waits.
      additionalProperties: false
      required: [reason]
      properties:
        month: {$ref: "#/components/schemas/Month"}
        dryRun: {type: boolean, description: "Answers with what would be issued, and issues nothing."}
        reason: {$ref: "#/components/schemas/Reason"}
    SundryInvoiceRequest:
      type: object
      additionalProperties: false
      required: [reason]
      properties:
        dryRun: {type: boolean, description: "Answers with what would be issued, and issues nothing."}
        reason: {$ref: "#/components/schemas/Reason"}
    ReissueRequest:
      type: object
      additionalProperties: false
      required: [reason]
      properties:
        reason: {$ref: "#/components/schemas/Reason"}
    PaymentInstructions:
      type: object
      properties:
        text: {type: string}
    PaymentInstructionsChange:
      type: object
      additionalProperties: false
      required: [reason]
      properties:
        text: {type: string, minLength: 1, maxLength: 300, description: Up to five lines. Leave it out to remove them.}
        reason: {$ref: "#/components/schemas/Reason"}
