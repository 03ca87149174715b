# The ledger, payments, refunds, adjustments and balances.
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
  /v1/split-payments:
    post:
      tags: [Receivables]
      summary: Record one payment for several bill months
      operationId: postSplitPayments
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SplitPayment"}
            example:
              {contractId: C-1, paidOn: "2025-03-03", amount: 15000, reference: T-88,
               months: [{billMonth: "2025-01", amount: 8000}, {billMonth: "2025-02", amount: 7000}]}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/SharedPayment"}}}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/SharedPayment"}}}
  /v1/account-payments:
    post:
      tags: [Receivables]
      summary: Share one payment over an account's contracts
      operationId: postAccountPayments
      description: It goes to the month that it names, and then by due date. What is over is credit on a running contract.
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AccountPayment"}
            example: {accountId: C-1, paidOn: "2025-02-10", amount: 24000}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/SharedPayment"}}}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/SharedPayment"}}}
  /v1/adjustments:
    post:
      tags: [Receivables]
      summary: Record an opening balance, a fee, a credit, a waiver or a write-off
      operationId: postAdjustments
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Adjustment"}
            example: {contractId: C-1, kind: charge, "on": "2025-02-03", amount: 330, reason: 請求書発行手数料}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
  /v1/adjustment-previews:
    post:
      tags: [Receivables]
      summary: Show the ledger as an adjustment would leave it. Nothing is stored
      operationId: postAdjustmentPreviews
      x-roles: [admin, back-office]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Adjustment"}
            example: {contractId: C-1, kind: charge, "on": "2025-02-03", amount: 330, reason: 請求書発行手数料}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/AdjustmentPreview"}}}
  /v1/ledger-entries/{id}/reversal:
    post:
      tags: [Receivables]
      summary: Undo a payment, a refund, an adjustment or a move
      operationId: postEntryReversal
      description: Both ends of a move, and all the parts of one payment, are undone together.
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Justification"}
            example: {reason: charged in error}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
  /v1/credit-moves:
    post:
      tags: [Receivables]
      summary: Move credit to another contract of the same account
      operationId: postCreditMoves
      description: The answer is the entry on the contract that gives.
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreditMove"}
            example: {from: C-1, to: C-2, amount: 500, reason: moved house}
      responses:
        "201":
          description: Created.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
        "200":
          description: Already held.
          content: {application/json: {schema: {$ref: "#/components/schemas/LedgerEntry"}}}
  /v1/balances:
    get:
      tags: [Receivables]
      summary: Contracts' balances, in order of contract
      operationId: getBalances
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: only, in: query, schema: {$ref: "#/components/schemas/BalanceFilter"}}
        - {name: accountId, in: query, schema: {type: string}, description: Only this account's contracts.}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/BalancePage"}}}
  /v1/settings/due-dates:
    get:
      tags: [Receivables]
      summary: The least time to pay a bill
      operationId: getSettingsDueDates
      x-roles: [admin, back-office, migration, auditor]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DueDateSettings"}}}}
    put:
      tags: [Receivables]
      summary: Change the least time to pay. Bills already issued keep their dates
      operationId: putSettingsDueDates
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DueDateChange"}
            example: {leastDaysToPay: 20, reason: The history is loaded}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DueDateSettings"}}}}
components:
  schemas:
    Ledger:
      type: object
      required: [contractId, balance, credit, unclaimedInterest, unclaimed, overdue, dues, writeOffs, entries, months]
      properties:
        contractId: {type: string}
        balance: {type: integer, format: int64}
        credit: {type: integer, format: int64}
        unclaimedInterest: {type: integer, format: int64}
        unclaimed: {type: integer, format: int64, description: "Interest and fees that no paper has asked for yet."}
        overdue: {type: integer, format: int64}
        dues: {type: array, items: {$ref: "#/components/schemas/Due"}, description: "The earliest first. Their sum less the credit is the balance."}
        entries: {type: array, items: {$ref: "#/components/schemas/LedgerEntry"}}
        months: {type: array, items: {$ref: "#/components/schemas/Receivable"}}
        writeOffs: {type: array, items: {$ref: "#/components/schemas/WriteOff"}, description: Those that are not reversed.}
    WriteOff:
      type: object
      required: [day, givenUp, recovered]
      properties:
        entry: {type: integer, format: int64, description: Absent in a preview of it.}
        day: {type: string, format: date}
        givenUp: {$ref: "#/components/schemas/WriteOffSum"}
        recovered: {$ref: "#/components/schemas/WriteOffSum"}
    WriteOffSum:
      type: object
      required: [amount, tax, parts]
      properties:
        amount: {type: integer, format: int64}
        tax: {type: integer, format: int64, description: The tax that is known to be in the amount.}
        parts:
          type: array
          items: {$ref: "#/components/schemas/WriteOffPart"}
    WriteOffPart:
      type: object
      required: [taxClass, amount]
      properties:
        taxClass: {type: string, enum: [taxed, untaxed, unknown], description: The tax in opening arrears is unknown.}
        taxPercent: {type: string, example: "10"}
        amount: {type: integer, format: int64}
        tax: {type: integer, format: int64}
    LedgerEntry:
      type: object
      required: [kind, day, amount]
      properties:
        kind:
          type: string
          enum: [bill, superseding-bill, payment, reversal, refund, interest, opening-balance, charge, credit, waiver,
            write-off, recovery, move, invoice]
        contractId: {type: string, description: Only among the parts of one payment.}
        id: {type: integer, format: int64}
        bill: {type: integer, format: int64}
        billMonth: {$ref: "#/components/schemas/Month"}
        day: {type: string, format: date}
        amount: {type: integer, format: int64, description: Above 0 is owed to the retailer.}
        dueDate: {type: string, format: date}
        reference: {type: string}
        reverses: {type: integer, format: int64}
        reversed: {type: boolean, description: "Whether it has been undone. Outside a ledger, only there when true."}
        taxExempt: {type: boolean, description: "On a charge or credit."}
        soldOn: {type: string, format: date, description: "On a credit, the day of the sale."}
        otherContract: {type: string, description: "On a move, the contract at its other end."}
        actor: {type: string, description: "Who recorded it. Only in a ledger."}
        reason: {type: string, description: "Only in a ledger."}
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
      required: [contractId, paidOn, amount]
      properties:
        contractId: {$ref: "#/components/schemas/Id"}
        billMonth: {$ref: "#/components/schemas/Month", description: "Without it, the money pays whatever is due first, or is credit."}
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
    Due:
      type: object
      description: "A sum that is unpaid, and when it must be paid."
      required: [kind, amount]
      properties:
        kind: {type: string, enum: [charges, fee, interest, opening-balance, refund, moved]}
        amount: {type: integer, format: int64}
        dueDate: {type: string, format: date, description: "Absent for interest or a fee that no paper has asked for yet."}
        billMonth: {$ref: "#/components/schemas/Month", description: "The month that it arose from."}
        claimedWith: {$ref: "#/components/schemas/Month", description: "The month whose bill asks for it."}
        bill: {type: integer, format: int64}
        entry: {type: integer, format: int64, description: "The ledger entry that it arose from."}
        overdue: {type: boolean, description: "Only in a ledger."}
    PaymentPart:
      type: object
      required: [billMonth, amount]
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        amount: {type: integer, format: int64, minimum: 1, maximum: 1000000000}
      additionalProperties: false
    SplitPayment:
      type: object
      required: [contractId, paidOn, amount, months]
      properties:
        contractId: {$ref: "#/components/schemas/Id"}
        paidOn: {type: string, format: date}
        amount: {type: integer, format: int64, minimum: 1, maximum: 1000000000, description: "The whole sum."}
        months: {type: array, maxItems: 120, items: {$ref: "#/components/schemas/PaymentPart"}, description: "What they leave of the amount pays whatever is due first."}
        reference: {$ref: "#/components/schemas/Id"}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    AccountPayment:
      type: object
      required: [accountId, paidOn, amount]
      properties:
        accountId: {$ref: "#/components/schemas/Id"}
        paidOn: {type: string, format: date}
        amount: {type: integer, format: int64, minimum: 1, maximum: 1000000000, description: "The whole sum."}
        billMonth: {$ref: "#/components/schemas/Month"}
        months: {type: array, maxItems: 120, items: {$ref: "#/components/schemas/PaymentPart"}, description: "What they leave of the amount pays whatever is due first."}
        reference: {$ref: "#/components/schemas/Id"}
        reason: {$ref: "#/components/schemas/Reason"}
      not: {required: [billMonth, months], properties: {billMonth: {type: string}, months: {type: array, minItems: 1}}}
      additionalProperties: false
    SharedPayment:
      type: object
      required: [entries]
      properties:
        entries: {type: array, items: {$ref: "#/components/schemas/LedgerEntry"}, description: "One for each contract and month."}
    AdjustmentKind:
      type: string
      enum: [opening-balance, charge, credit, waiver, write-off]
    Adjustment:
      type: object
      required: [contractId, kind, "on", amount, reason]
      properties:
        contractId: {$ref: "#/components/schemas/Id"}
        kind: {$ref: "#/components/schemas/AdjustmentKind"}
        "on": {type: string, format: date}
        amount: {type: integer, format: int64, minimum: -1000000000, maximum: 1000000000, description: "With any tax. Above 0, but for an opening balance that is credit."}
        reason: {$ref: "#/components/schemas/Reason"}
        billMonth: {$ref: "#/components/schemas/Month", description: "For a credit, waiver or write-off."}
        taxExempt: {type: boolean, description: "For a charge or credit that holds no consumption tax."}
        soldOn: {type: string, format: date, description: "For a credit. Default: the last day of its or the latest bill."}
        reference: {$ref: "#/components/schemas/Id", description: "Tells a repeat. Without it, the kind, day and amount do."}
      additionalProperties: false
    AdjustmentPreview:
      type: object
      description: "The entries that would be new have no id."
      required: [alreadyHeld, entry, balanceBefore, ledger]
      properties:
        alreadyHeld: {type: boolean}
        entry: {$ref: "#/components/schemas/LedgerEntry"}
        balanceBefore: {type: integer, format: int64}
        ledger: {$ref: "#/components/schemas/Ledger"}
    CreditMove:
      type: object
      required: [from, to, amount, reason]
      properties:
        from: {$ref: "#/components/schemas/Id"}
        to: {$ref: "#/components/schemas/Id"}
        amount: {type: integer, format: int64, minimum: 1, maximum: 1000000000}
        reference: {$ref: "#/components/schemas/Id", description: "Tells a repeat. Without it, the day and the other fields do."}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    BalanceFilter:
      type: string
      enum: [all, credit, overdue, unclaimed]
      description: "Default: all, with the contracts at 0."
    Balance:
      type: object
      required: [contractId, accountId, name, balance, overdue, unclaimed]
      properties:
        contractId: {type: string}
        accountId: {type: string}
        name: {type: string, description: "The account's, as now corrected."}
        balance: {type: integer, format: int64, description: "Negative for credit."}
        overdue: {type: integer, format: int64}
        overdueSince: {type: string, format: date, description: "The oldest due date that has passed."}
        unclaimed: {type: integer, format: int64, description: "Interest and fees that no paper has asked for yet."}
    BalancePage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Balance"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    DueDateSettings:
      type: object
      required: [leastDaysToPay]
      properties:
        leastDaysToPay: {type: integer, format: int64, description: "From a bill's issue to its due date. With 0 there is no least time."}
    DueDateChange:
      type: object
      required: [leastDaysToPay, reason]
      properties:
        leastDaysToPay: {type: integer, format: int64, minimum: 0, maximum: 90}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
