# The audit log and evidence.
paths:
  /v1/audit:
    get:
      tags: [Operations]
      summary: The audit log
      operationId: getAudit
      x-roles: [admin, auditor]
      parameters:
        - {name: subject, in: query, schema: {type: string, description: "Such as contract:C-1."}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/AuditFeed"}}}}
  /v1/bills/{number}/evidence:
    get:
      tags: [Audit]
      summary: A bill with all that proves it
      operationId: getEvidence
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Evidence"}}}}
  /v1/evidence-checks:
    post:
      tags: [Audit]
      summary: Check an evidence file on its own
      operationId: postEvidenceChecks
      x-roles: [admin, back-office, auditor]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Evidence"}
            example:
              format: 1
              bill:
                number: 2
                contractId: C-1
                customerName: "見本 花子"
                supplyPoint: "0200000000000000009001"
                billMonth: "2024-12"
                revision: 2
                supersedes: 1
                kwh: 0
                total: 0
                levy: 0
                tax: 0
                difference: -347
                issuedAt: "2024-12-12T03:00:00Z"
                contractRevision: 2
              audit:
                sequence: 9
                at: "2024-12-12T03:00:00Z"
                actor: crm
                reason: billing run
                action: bill.cancelled
                subject: "contract:C-1"
                detail: "{}"
                hash: ab12
                previousHash: cd34
              texts: {}
              readings: []
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Verdict"}}}}
      description: Send what a bill's evidence route gave. The example is made up, and so is found unsound.
components:
  schemas:
    AuditFeed:
      type: object
      required: [items, nextCursor, more]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
        nextCursor: {type: string, description: "Always present. Keep it, and ask again from it."}
        more: {type: boolean, description: Whether more entries are already waiting.}
    AuditEntry:
      type: object
      required: [sequence, at, actor, reason, action, subject, detail, hash]
      properties:
        sequence: {type: integer, format: int64}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
        action: {type: string}
        subject: {type: string}
        detail: {$ref: "#/components/schemas/AuditDetail"}
        hash: {type: string}
    AuditDetail:
      type: object
      description: What an action did. Each action has only a few of these fields.
      properties:
        id: {type: integer, format: int64, description: "Of the ledger entry, debit request or mandate."}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        hash: {type: string}
        hashes: {type: array, items: {type: string}}
        revision: {type: integer, format: int32}
        overrides: {type: object, additionalProperties: {type: string}}
        ratesFrom: {type: string, format: date, description: The first day whose negotiated rates a revision changed.}
        rates: {type: string, description: "The negotiated rates on that day, such as `basic:2500;energy:21.5`. Absent if none is left."}
        bill: {type: integer, format: int64}
        total: {type: integer, format: int64}
        difference: {type: integer, format: int64}
        invoice: {type: integer, format: int64}
        replaces: {type: integer, format: int64, description: The invoice that a new one replaces.}
        accountId: {type: string}
        text: {type: string, description: The payment instructions.}
        supersedes: {type: integer, format: int64}
        supersededBy: {type: integer, format: int64}
        correctedByRelease: {type: string}
        code: {type: string, description: Why a bill is set aside or held.}
        kind: {type: string}
        day: {type: string, format: date}
        amount: {type: integer, format: int64}
        reference: {type: string}
        reverses: {type: integer, format: int64}
        taxExempt: {type: boolean}
        soldOn: {type: string, format: date}
        dueDate: {type: string, format: date}
        otherContract: {type: string}
        group: {type: string, description: "Shared by ledger entries that are one event."}
        leastDaysToPay: {type: integer, format: int64}
        order: {type: integer, format: int64, description: The version of the order in which payments are allocated.}
        afterBill: {type: integer, format: int64}
        afterEntry: {type: integer, format: int64}
        debitDate: {type: string, format: date}
        arrears: {type: boolean}
        status: {type: string}
        items: {type: integer, format: int64}
        customerNumber: {type: string}
        consignorCode: {type: string}
        bank: {type: string}
        bankName: {type: string}
        branch: {type: string}
        branchName: {type: string}
        accountType: {type: string}
        account: {type: string, description: Masked.}
        holder: {type: string}
        source: {type: string, description: "The file that was imported, or where a price was published."}
        contractsNew: {type: integer, format: int64}
        contractsUnchanged: {type: integer, format: int64}
        contractsRefused: {type: integer, format: int64}
        contractsCorrected: {type: integer, format: int64}
        datesNew: {type: integer, format: int64}
        datesCorrected: {type: integer, format: int64}
        contractsPlaced: {type: integer, format: int64}
        accountsNew: {type: integer, format: int64}
        accountsUpdated: {type: integer, format: int64}
        changed: {type: array, items: {type: string}, description: The fields of an account that changed.}
        mandates: {type: array, items: {type: integer, format: int64}, description: The mandates whose bank account was erased.}
        supplyPoints: {type: integer, format: int64}
        valuesRead: {type: integer, format: int64}
        valuesStored: {type: integer, format: int64}
        valuesMissing: {type: integer, format: int64}
        whRead: {type: integer, format: int64}
        powerFactor: {type: integer, format: int32}
        series: {type: string}
        value: {$ref: "#/components/schemas/Decimal"}
        unit: {type: string}
        firstDay: {type: string, format: date}
        lastDay: {type: string, format: date}
        areaDays: {type: integer, format: int64}
        versions: {type: array, items: {$ref: "#/components/schemas/PublishedEdition"}}
        defines: {type: array, items: {type: string}}
        wheeling: {type: array, items: {$ref: "#/components/schemas/WheelingFigure"}}
        version: {type: string, description: The release of Ryokin that was adopted.}
        ratingRules: {type: integer, format: int64}
        name: {type: string, description: Of the key or the issuer.}
        role: {type: string}
        address: {type: string}
        contact: {type: string}
        registrationNumber: {type: string}
        factor: {$ref: "#/components/schemas/Decimal"}
        leastYen: {type: integer, format: int64}
        leastBills: {type: integer, format: int32}
        state: {type: string}
        today: {type: string, format: date}
        before: {type: string, format: date, description: The rehearsal's day until then.}
        request: {type: integer, format: int64, description: The debit request in which a debit failed or was withdrawn.}
        result: {type: string}
        run: {type: integer, format: int64}
        month: {$ref: "#/components/schemas/Month"}
        readingDate: {type: string, format: date}
        issued: {type: integer, format: int64}
        superseded: {type: integer, format: int64}
        cancelled: {type: integer, format: int64}
        setAside: {type: integer, format: int64}
        held: {type: integer, format: int64}
        yen: {type: integer, format: int64}
        job: {type: integer, format: int64}
        host: {type: string, description: Of a webhook's address.}
        types: {type: array, items: {type: string}}
        paused: {type: string, description: Why a webhook is paused.}
        overlapHours: {type: integer, format: int64}
        from: {type: integer, format: int64, description: The first event of a replay.}
        through: {type: integer, format: int64}
        sequence: {type: integer, format: int64, description: The event that was skipped.}
    PublishedEdition:
      allOf:
        - {$ref: "#/components/schemas/Edition"}
        - type: object
          required: [hash]
          properties:
            hash: {type: string}
            shipped: {type: boolean}
    Evidence:
      type: object
      required: [format, bill, audit, texts, readings]
      properties:
        format:
          type: integer
          format: int32
          enum: [1, 2]
          description: "2 only for a bill that a release corrected, or that later rating rules made."
        bill: {$ref: "#/components/schemas/EvidenceBill"}
        audit: {$ref: "#/components/schemas/EvidenceAuditEntry"}
        texts: {type: object, additionalProperties: {type: string}}
        readings: {type: array, items: {$ref: "#/components/schemas/EvidenceReadings"}}
      description: A bill in its stored form, to be sent back whole. Fields that a later release adds are ignored.
    EvidenceBill:
      type: object
      required: [number, contractId, customerName, supplyPoint, billMonth, revision, kwh, total, levy, tax, difference, issuedAt, contractRevision]
      properties:
        number: {type: integer, format: int64}
        contractId: {type: string}
        customerName: {type: string}
        supplyPoint: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        revision: {type: integer, format: int32}
        supersedes: {type: integer, format: int64}
        period: {$ref: "#/components/schemas/Days"}
        supplied: {$ref: "#/components/schemas/Days"}
        kwh: {type: integer, format: int64}
        total: {type: integer, format: int64}
        levy: {type: integer, format: int64}
        tax: {type: integer, format: int64}
        difference: {type: integer, format: int64}
        issuedAt: {type: string, format: date-time}
        dueDate: {type: string, format: date}
        dueRule: {type: string, description: "How the due date was reached, such as issue/2025-03-08/20."}
        contractRevision: {type: integer, format: int32}
        run: {type: integer, format: int64}
        inputs: {$ref: "#/components/schemas/EvidenceInputs"}
        correctedByRelease: {type: string}
    EvidenceInputs:
      type: object
      required: [grounds, blocks, form, figures]
      properties:
        grounds: {type: string, description: A key of texts.}
        blocks: {type: array, items: {type: integer, format: int64}}
        form: {type: string, description: A key of texts.}
        figures: {type: string}
    EvidenceAuditEntry:
      type: object
      required: [sequence, at, actor, reason, action, subject, detail, hash, previousHash]
      properties:
        sequence: {type: integer, format: int64}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
        action: {type: string}
        subject: {type: string}
        detail: {type: string, description: "JSON, exactly as it was hashed."}
        hash: {type: string}
        previousHash: {type: string}
    EvidenceReadings:
      type: object
      required: [id, quality, revision, days, wh]
      properties:
        id: {type: integer, format: int64}
        quality: {$ref: "#/components/schemas/Quality"}
        revision: {type: integer, format: int32}
        days: {$ref: "#/components/schemas/Days"}
        wh: {type: array, items: {type: integer, format: int64}, description: "48 values a day. -1 is missing."}
