# Mandates and direct debits.
paths:
  /v1/contracts/{id}/mandate:
    get:
      tags: [Receivables]
      summary: A contract's mandate
      operationId: getMandate
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Mandate"}}}}
    put:
      tags: [Receivables]
      summary: Set a contract's mandate
      operationId: putMandate
      x-roles: [admin, back-office, migration]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MandateChange"}
            example: {bank: "9999", branch: "001", account: "1234567", holder: "ミホン タロウ"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Mandate"}}}}
    delete:
      tags: [Receivables]
      summary: End a contract's mandate
      operationId: deleteMandate
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
        - {name: reason, in: query, schema: {type: string}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Mandate"}}}}
  /v1/accounts/{id}/mandate:
    put:
      tags: [Receivables]
      summary: Set one bank account as the mandate of all an account's contracts
      operationId: putAccountMandate
      x-roles: [admin, back-office, migration]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AccountMandateChange"}
            example: {bank: "9999", branch: "001", account: "1234567", holder: "ミホン タロウ"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/MandateList"}}}}
  /v1/accounts/{id}/mandate-previews:
    post:
      tags: [Receivables]
      summary: See what setting an account's mandate would do
      operationId: postMandatePreviews
      x-roles: [admin, back-office, migration]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MandateTrial"}
            example: {bank: "9999", branch: "001", account: "1234567", holder: "ミホン タロウ"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/MandatePreviewList"}}}}
  /v1/contracts/{id}/debits:
    get:
      tags: [Receivables]
      summary: A contract's debits, newest first
      operationId: getContractDebits
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: C-1}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitPage"}}}}
  /v1/failed-debits:
    get:
      tags: [Receivables]
      summary: Failed debits that are still unpaid, oldest first
      operationId: getFailedDebits
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/FailedDebitPage"}}}}
  /v1/debit-request-previews:
    post:
      tags: [Receivables]
      summary: See what a debit request would ask for and leave out. Nothing is stored
      operationId: postDebitRequestPreviews
      x-roles: [admin, back-office]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DebitRequestTrial"}
            example: {month: "2025-01", debitDate: "2025-01-27", arrears: true}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitRequestPreview"}}}}
  /v1/debit-requests:
    get:
      tags: [Receivables]
      summary: Debit requests
      operationId: getDebitRequests
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/DebitRequestPage"}}}
    post:
      tags: [Receivables]
      summary: Request what is owed for a month on contracts that have mandates
      operationId: postDebitRequests
      x-roles: [admin, back-office]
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
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DebitRequest"}
              example: {id: 1, billMonth: "2025-01", debitDate: "2025-01-27", status: open, items: 2, amount: 16000}
  /v1/debit-requests/{id}:
    get:
      tags: [Receivables]
      summary: A debit request
      operationId: getDebitRequest
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitRequest"}}}}
  /v1/debit-requests/{id}/items:
    get:
      tags: [Receivables]
      summary: A request's debits, with their results
      operationId: getDebitItems
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: failed, in: query, schema: {type: boolean}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitItemPage"}}}}
  /v1/debit-requests/{id}/left-out:
    get:
      tags: [Receivables]
      summary: What a request left out, and why
      operationId: getDebitsLeftOut
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitOmissionPage"}}}}
  /v1/debit-requests/{id}/warnings:
    get:
      tags: [Receivables]
      summary: What an open request has that should no longer be debited
      operationId: getDebitWarnings
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitOmissionPage"}}}}
  /v1/debit-requests/{id}/withdrawals:
    post:
      tags: [Receivables]
      summary: Withdraw one contract's debit. If the file has been fetched, tell the bank too
      operationId: postDebitWithdrawals
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DebitWithdrawal"}
            example: {contractId: C-1, reason: paid by transfer}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitRequest"}}}}
  /v1/debit-requests/{id}/results:
    post:
      tags: [Receivables]
      summary: Record the bank's result for this request
      description: >-
        For a result that fits more than one request. The body is the file, of up to 4 MiB, and may be sent twice.
        Any other result can go in as a job, which finds its request.
      operationId: postDebitResults
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: dryRun, in: query, schema: {type: boolean}}
        - {name: reason, in: query, schema: {type: string}}
      requestBody:
        required: true
        content: {application/octet-stream: {schema: {type: string, format: binary}, example: "19100000000042…"}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
  /v1/debit-requests/{id}/file:
    get:
      tags: [Receivables]
      summary: An open request's file for the bank. Its result comes in as a job
      description: >-
        The first fetch checks the request against the ledger, and drops or lowers what should no longer be debited.
        Later fetches give the same bytes. If nothing is left, the request is cancelled and the answer is nothing-to-debit.
      operationId: getDebitFile
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200":
          description: Done.
          headers: {Content-Disposition: {$ref: "#/components/headers/Content-Disposition"}}
          content: {application/octet-stream: {schema: {type: string, format: binary}}}
  /v1/debit-requests/{id}/cancellation:
    post:
      tags: [Receivables]
      summary: Withdraw an open request
      operationId: postDebitCancellation
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Justification"}, example: {reason: not sent}}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/DebitRequest"}}}}
  /v1/settings/collector:
    get:
      tags: [Receivables]
      summary: The retailer's own account
      operationId: getCollector
      x-roles: [admin, back-office, auditor]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Collector"}}}}
    put:
      tags: [Receivables]
      summary: Set the retailer's own account. A reason is needed
      operationId: putCollector
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CollectorChange"}
            example:
              consignorCode: "1"
              bank: "9999"
              branch: "001"
              account: "1234567"
              holder: "ミホンデンリヨク"
              reason: opened
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Collector"}}}}
components:
  schemas:
    Mandate:
      allOf:
        - {$ref: "#/components/schemas/BankAccount"}
        - type: object
          required: [contractId, customerNumber]
          properties:
            contractId: {type: string}
            customerNumber: {type: string}
            void: {type: boolean, description: "Whether the bank has called it void. Given when a contract's mandate is read."}
    MandateList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Mandate"}}
    MandatePreviewList:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/MandatePreview"}}
    MandatePreview:
      type: object
      required: [contractId, change, after, underWay]
      properties:
        contractId: {type: string}
        change: {type: string, enum: [new, changed, renewed, unchanged]}
        before: {$ref: "#/components/schemas/Mandate"}
        after: {$ref: "#/components/schemas/BankAccount"}
        underWay:
          type: array
          items: {$ref: "#/components/schemas/Debit"}
          description: "After a change, those already fetched still go to the old bank account, and the rest are dropped."
    BankAccount:
      type: object
      required: [bank, branch, account, holder]
      properties:
        bank: {type: string}
        bankName: {type: string}
        branch: {type: string}
        branchName: {type: string}
        accountType: {type: string, enum: [ordinary, current, tax-reserve, other]}
        account: {type: string, description: Masked.}
        holder: {type: string, description: "In kana, as the bank's file has it."}
    NewBankAccount:
      type: object
      required: [bank, branch, account, holder]
      properties:
        bank: {type: string, pattern: "^\\d{1,4}$"}
        bankName: {type: string, description: "In kana, of up to 15 half-width characters."}
        branch: {type: string, pattern: "^\\d{1,3}$"}
        branchName: {type: string, description: "In kana, of up to 15 half-width characters."}
        accountType: {type: string, enum: [ordinary, current, tax-reserve, other]}
        account: {type: string, pattern: "^\\d{1,7}$"}
        holder: {type: string, description: "In kana, of up to 30 half-width characters, or 40 for the retailer's own."}
    MandateChange:
      allOf:
        - {$ref: "#/components/schemas/NewBankAccount"}
        - type: object
          properties:
            customerNumber: {type: string, pattern: "^\\d{1,20}$", description: One is given if it is left out.}
            reason: {$ref: "#/components/schemas/Reason"}
      unevaluatedProperties: false
    AccountMandateChange:
      allOf:
        - {$ref: "#/components/schemas/NewBankAccount"}
        - type: object
          properties:
            reason: {$ref: "#/components/schemas/Reason"}
      unevaluatedProperties: false
    MandateTrial:
      allOf:
        - {$ref: "#/components/schemas/NewBankAccount"}
      unevaluatedProperties: false
    CollectorChange:
      allOf:
        - {$ref: "#/components/schemas/NewBankAccount"}
        - type: object
          required: [consignorCode, reason]
          properties:
            consignorCode: {type: string, pattern: "^\\d{1,10}$"}
            reason: {$ref: "#/components/schemas/Reason"}
      unevaluatedProperties: false
    DebitRequestPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/DebitRequest"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    DebitRequest:
      type: object
      required: [id, billMonth, debitDate, status, items, amount]
      properties:
        id: {type: integer, format: int64}
        billMonth: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        status: {type: string, enum: [open, settled, cancelled]}
        items: {type: integer, format: int64}
        amount: {type: integer, format: int64}
        arrears: {type: boolean}
        fetched: {type: boolean, description: "Whether its file has been fetched, after which that cannot change."}
    NewDebitRequest:
      type: object
      required: [month, debitDate]
      properties:
        month: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date, description: "A business day, at most 90 days ahead, and not before the usage ended."}
        arrears: {type: boolean, description: "Also ask for earlier months, opening balances, and invoices for interest and fees."}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    DebitRequestTrial:
      type: object
      required: [month, debitDate]
      properties:
        month: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        arrears: {type: boolean}
      additionalProperties: false
    DebitRequestPreview:
      type: object
      required: [billMonth, debitDate, arrears, items, amount, debits, leftOutCount, leftOut]
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        arrears: {type: boolean}
        items: {type: integer, format: int64}
        amount: {type: integer, format: int64}
        debits: {type: array, items: {$ref: "#/components/schemas/DebitItem"}, description: "The first 1,000."}
        leftOutCount: {type: integer, format: int64}
        leftOut: {type: array, items: {$ref: "#/components/schemas/DebitOmission"}, description: "The first 1,000."}
    DebitWithdrawal:
      type: object
      required: [contractId, reason]
      properties:
        contractId: {type: string}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    DebitOmissionPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/DebitOmission"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    DebitOmission:
      type: object
      required: [contractId, code, reason, amount]
      properties:
        contractId: {type: string}
        code:
          type: string
          enum: [correction-waiting, mandate-void, pays-another-way, not-invoiced, earlier-debt, mandate-ended,
                 mandate-changed, paid, bill-cancelled, bill-corrected, withdrawn]
        reason: {type: string, description: The code in words.}
        amount: {type: integer, format: int64, description: The yen that should not be debited. 0 where a correction lowers nothing.}
    DebitItemPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/DebitItem"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    DebitItem:
      allOf:
        - {$ref: "#/components/schemas/Mandate"}
        - type: object
          required: [bill, amount]
          properties:
            bill: {type: integer, format: int64, description: "The bill of the request's month, or 0 if the contract has none."}
            amount: {type: integer, format: int64}
            result:
              type: string
              enum: [collected, insufficient-funds, no-account, stopped-by-payer, no-mandate, stopped-by-collector, other]
            reason: {type: string, description: The result in words.}
            shares: {type: array, items: {$ref: "#/components/schemas/DebitShare"}, description: Each becomes one payment.}
            withdrawn: {type: boolean, description: "Whether a clerk stopped it, alone or with its request."}
    DebitShare:
      type: object
      required: [amount]
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        amount: {type: integer, format: int64}
      description: "What a month's bills ask for. With no month, opening balances and invoices for interest and fees."
    DebitPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Debit"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    Debit:
      allOf:
        - {$ref: "#/components/schemas/DebitItem"}
        - type: object
          required: [request, billMonth, debitDate, fetched]
          properties:
            request: {type: integer, format: int64}
            billMonth: {$ref: "#/components/schemas/Month"}
            debitDate: {type: string, format: date}
            fetched: {type: boolean}
    FailedDebitPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/FailedDebit"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    FailedDebit:
      allOf:
        - {$ref: "#/components/schemas/Debit"}
        - type: object
          required: [unpaid]
          properties:
            unpaid: {type: integer, format: int64}
            retryRequest: {type: integer, format: int64, description: An open request that asks for it again.}
            retryDate: {type: string, format: date}
    Collector:
      allOf:
        - {$ref: "#/components/schemas/BankAccount"}
        - type: object
          required: [consignorCode]
          properties:
            consignorCode: {type: string}
