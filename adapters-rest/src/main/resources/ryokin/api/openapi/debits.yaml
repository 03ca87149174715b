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
      summary: Request a month's unpaid bills that have mandates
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
  /v1/debit-requests/{id}/file:
    get:
      tags: [Receivables]
      summary: An open request's file for the bank. Its result comes in as a job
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
    NewDebitRequest:
      type: object
      required: [month, debitDate]
      properties:
        month: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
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
            bill: {type: integer, format: int64}
            amount: {type: integer, format: int64}
            result:
              type: string
              enum: [collected, insufficient-funds, no-account, stopped-by-payer, no-mandate, stopped-by-collector, other]
            reason: {type: string, description: The result in words.}
    Collector:
      allOf:
        - {$ref: "#/components/schemas/BankAccount"}
        - type: object
          required: [consignorCode]
          properties:
            consignorCode: {type: string}
