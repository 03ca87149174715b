# Accounts: who pays.
tags:
  - {name: Accounts, description: "Who pays, where papers go, and how they pay."}
paths:
  /v1/accounts:
    get:
      tags: [Accounts]
      summary: Find accounts, in order of id
      operationId: getAccounts
      description: "A contract that has been put in no account is listed as its own."
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - name: q
          in: query
          description: A part of a name or its kana, or the whole of an id, phone number, email address, payer code, contract id or supply point.
          schema: {type: string, minLength: 1, maxLength: 200}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/CustomerAccountPage"}}}
    post:
      tags: [Accounts]
      summary: Open an account
      operationId: postAccounts
      x-roles: [admin, back-office, migration]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AccountRequest"}
            example: {id: A-9001, name: "見本 花子", postcode: "100-0001", address: "東京都千代田区見本1-1", invoice: combined}
      responses:
        "201":
          description: Created.
          headers: {Location: {$ref: "#/components/headers/Location"}, ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/CustomerAccount"}}}
  /v1/accounts/{id}:
    get:
      tags: [Accounts]
      summary: One account, with its revision as ETag
      operationId: getAccountsById
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/CustomerAccount"}}}
    put:
      tags: [Accounts]
      summary: Give an account's details anew
      operationId: putAccountsById
      description: "What is left out is removed. Another name corrects the spelling of the latest."
      x-roles: [admin, back-office, migration]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AccountCorrection"}
            example: {name: "見本 花子", postcode: "100-0001", address: "東京都千代田区見本2-2", reason: The customer moved}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/CustomerAccount"}}}
  /v1/accounts/{id}/name-changes:
    post:
      tags: [Accounts]
      summary: Change the name from a day (名義変更)
      operationId: postAccountsByIdNameChanges
      description: "Giving the name of the day before calls off a change on that day."
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NameChange"}
            example: {"on": "2026-06-15", name: "例示 花子", kana: "レイジ ハナコ", reason: Marriage}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/CustomerAccount"}}}
  /v1/accounts/{id}/name-corrections:
    post:
      tags: [Accounts]
      summary: Correct a misspelt name
      operationId: postAccountsByIdNameCorrections
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NameCorrection"}
            example: {name: "見本 華子", reason: It was keyed wrongly}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/CustomerAccount"}}}
  /v1/accounts/{id}/revisions:
    get:
      tags: [Accounts]
      summary: Every revision, with who, when and why
      operationId: getAccountsByIdRevisions
      description: "A contract's own account has none until it is changed."
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/AccountRevisionPage"}}}
  /v1/accounts/{id}/contracts:
    get:
      tags: [Accounts]
      summary: An account's contracts, ended ones included
      operationId: getAccountsByIdContracts
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContractPage"}}}
  /v1/accounts/{id}/erasure:
    get:
      tags: [Accounts]
      summary: What an erasure would take, or why it cannot be done
      operationId: getAccountsByIdErasure
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Erasure"}}}
    post:
      tags: [Accounts]
      summary: Erase an account's contact and bank details, for good
      operationId: postAccountsByIdErasure
      description: "Refused as not-settled unless every contract has ended, is fully billed, has a balance of 0 and is in no open debit request."
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ErasureRequest"}
            example: {reason: The customer asked}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Erasure"}}}
  /v1/contracts/{id}/account:
    put:
      tags: [Accounts]
      summary: Put a contract in an account, or give it a site address
      operationId: putContractsByIdAccount
      description: "If-Match is the contract's. What is left out stays as it was."
      x-roles: [admin, back-office, migration]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PlacementRequest"}
            example: {accountId: D-0001, siteAddress: "東京都千代田区見本3-3", reason: The site was missing}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
  /v1/exports/accounts:
    post:
      tags: [Files]
      summary: Export every account
      operationId: postExportsAccounts
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AccountsExportRequest"}
            example: {format: excel}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
components:
  schemas:
    AccountFields:
      type: object
      required: [name]
      properties:
        name: {type: string, minLength: 1, maxLength: 200, description: "The latest name, though its first day may be yet to come."}
        kana: {type: string, description: Its reading.}
        postcode: {type: string, description: "Seven digits, such as 100-0001."}
        address: {type: string, maxLength: 300, description: Where papers go.}
        email: {type: string}
        phone: {type: string}
        invoice: {type: string, enum: [separate, combined], description: "Default: separate."}
        wayToPay: {type: string, enum: [debit, transfer, card, slip], description: "Without it, a contract pays by debit if it has a mandate, and otherwise by transfer."}
        payerCode: {type: string, description: "振込依頼人コード. No two accounts have the same, leading zeros aside."}
    AccountRequest:
      allOf:
        - {$ref: "#/components/schemas/AccountFields"}
        - type: object
          required: [id]
          properties:
            id: {$ref: "#/components/schemas/Id"}
            reason: {$ref: "#/components/schemas/Reason"}
      unevaluatedProperties: false
    AccountCorrection:
      allOf:
        - {$ref: "#/components/schemas/AccountFields"}
        - type: object
          required: [reason]
          properties:
            id: {type: string, description: "If given, that of the path."}
            reason: {$ref: "#/components/schemas/Reason"}
            revision: {type: integer, format: int32, description: "Ignored, so that an answer can be sent back."}
            names: {type: array, items: {$ref: "#/components/schemas/AccountName"}, description: Ignored too.}
            erased: {type: boolean, description: Ignored too.}
            contractIds: {type: array, items: {type: string}, description: Ignored too.}
      unevaluatedProperties: false
    CustomerAccount:
      allOf:
        - {$ref: "#/components/schemas/AccountFields"}
        - type: object
          required: [id, names, revision]
          properties:
            id: {type: string}
            names: {type: array, items: {$ref: "#/components/schemas/AccountName"}, description: "Every name that it has had, in order."}
            erased: {type: boolean, description: Present on the revision that erased its contact and bank details.}
            revision: {type: integer, format: int32, description: "0 for a contract's own account that nobody has changed."}
            contractIds: {type: array, items: {type: string}, description: Only in a list.}
    AccountName:
      type: object
      required: [name]
      properties:
        name: {type: string}
        from: {type: string, format: date, description: The first name has none.}
    CustomerAccountPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/CustomerAccount"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    AccountRevision:
      type: object
      required: [revision, at, actor, reason, account]
      properties:
        revision: {type: integer, format: int32}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
        account: {$ref: "#/components/schemas/CustomerAccount"}
    AccountRevisionPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/AccountRevision"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    NameChange:
      type: object
      required: ["on", name, reason]
      properties:
        "on": {type: string, format: date, description: The new name's first day.}
        name: {type: string, minLength: 1, maxLength: 200}
        kana: {type: string, description: "Without it, the old name's kana is removed."}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    NameCorrection:
      type: object
      required: [name, reason]
      properties:
        "on": {type: string, format: date, description: "A day on which the misspelt name holds. Default: the latest name."}
        name: {type: string, minLength: 1, maxLength: 200}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    PlacementRequest:
      type: object
      required: [reason]
      properties:
        accountId: {type: string, description: "An account that exists, or the contract's own id."}
        siteAddress: {type: string, maxLength: 300, description: Empty text removes it.}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    ErasureRequest:
      type: object
      required: [reason]
      properties:
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    Erasure:
      type: object
      description: The counts are of the copies that there were before the call.
      required: [accountId, erased, erasable, obstacles, contractIds, formerAccountIds, contacts, siteAddresses, mandates, debits, jobs]
      properties:
        accountId: {type: string}
        erased: {type: boolean}
        erasable: {type: boolean}
        obstacles: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        contractIds: {type: array, items: {type: string}}
        formerAccountIds: {type: array, items: {type: string}, description: "Accounts that its contracts were once in, whose contact details stay."}
        contacts: {type: integer, format: int64}
        siteAddresses: {type: integer, format: int64}
        mandates: {type: integer, format: int64}
        debits: {type: integer, format: int64}
        jobs: {type: integer, format: int64, description: "Jobs whose files and faults go, whoever they are about."}
    AccountsExportRequest:
      type: object
      properties:
        format: {$ref: "#/components/schemas/TableFormat"}
      additionalProperties: false
