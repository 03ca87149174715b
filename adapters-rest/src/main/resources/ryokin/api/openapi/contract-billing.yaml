# One contract's billing: its next bill, billing it now, and holds.
paths:
  /v1/contracts/{id}/next-bill:
    get:
      tags: [Billing]
      summary: "Work out a contract's next bill, and issue nothing"
      description: "A period that is still going is billed as if supply ended where its readings do."
      operationId: getContractsByIdNextBill
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {name: month, in: query, description: "Default: the first that is unbilled or to be corrected; with end, the last.", schema: {$ref: "#/components/schemas/Month"}}
        - {name: end, in: query, description: "A move-out to try: the first day not supplied.", schema: {type: string, format: date}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/BillPreview"}}}
  /v1/contracts/{id}/bills:
    post:
      tags: [Billing]
      summary: "Bill one contract now"
      description: "It also makes the corrections that are due on this contract."
      operationId: postContractsByIdBills
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractBillRequest"}
            example: {reason: Moved out}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/MonthsBilled"}}}
  /v1/contracts/{id}/holds:
    post:
      tags: [Billing]
      summary: "Issue nothing on a contract until it is released"
      operationId: postContractsByIdHolds
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Justification"}
            example: {reason: The meter is being tested}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/BillingHold"}}}
  /v1/contracts/{id}/releases:
    post:
      tags: [Billing]
      summary: "End a hold, and issue the bills that waited for it"
      operationId: postContractsByIdReleases
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Justification"}
            example: {reason: The meter is sound}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/MonthsBilled"}}}
  /v1/holds:
    get:
      tags: [Billing]
      summary: "The contracts that are on hold"
      operationId: getHolds
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: contractId, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/BillingHoldPage"}}}
components:
  schemas:
    BillPreview:
      type: object
      required: [contractId, billMonth, difference, otherMonths, cancelsLiveBill, calculation]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        asIfEnding: {type: string, format: date, description: "The day on which supply is taken to end."}
        liveBill: {type: integer, format: int64, description: "The month's bill that stands."}
        difference: {type: integer, format: int64, description: "What it would add to its month."}
        otherMonths:
          type: array
          description: The other months that are unbilled or to be corrected.
          items: {$ref: "#/components/schemas/Month"}
        cancelsLiveBill: {type: boolean, description: "The month is not over after all, so billing now only cancels its bill."}
        heldCode: {type: string, description: "Why it would be held."}
        heldMessage: {type: string}
        calculation: {$ref: "#/components/schemas/Calculation"}
    ContractBillRequest:
      type: object
      description: "With no month, those that are pending, and each after the last bill whose supply has ended."
      properties:
        month: {$ref: "#/components/schemas/Month"}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    MonthsBilled:
      type: object
      description: "Empty where there was nothing to do."
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/MonthBilled"}}
    MonthBilled:
      type: object
      required: [contractId, billMonth, outcome]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        outcome: {type: string, enum: [issued, superseded, cancelled, set-aside, held, not-yet-due]}
        bill: {type: integer, format: int64}
        total: {type: integer, format: int64}
        difference: {type: integer, format: int64}
        correctedByRelease: {type: string}
        code: {type: string}
        message: {type: string}
    BillingHold:
      type: object
      required: [contractId, since, actor, reason]
      properties:
        contractId: {type: string}
        since: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
    BillingHoldPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/BillingHold"}}
        nextCursor: {type: [string, "null"], description: "Null on the last page."}
