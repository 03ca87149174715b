# Long work: imports, verifications, impacts and exports.
paths:
  /v1/jobs:
    post:
      tags: [Files]
      summary: Hand in a file to import or reconcile
      operationId: postJobs
      description: The body is the file, of up to 2 GiB. Contracts need the migration role.
      x-roles: [admin, back-office, migration]
      parameters:
        - name: kind
          in: query
          required: true
          description: bills and balances mean a reconciliation.
          schema:
            type: string
            enum: [contracts, accounts, readings, power-factors, prices, payments, debit-results, adjustments, bills, balances, changes, calendar]
          example: bills
        - {name: fileName, in: query, schema: {type: string}, description: A label. An OCCTO revision is read from it.}
        - {name: mapping, in: query, schema: {type: string}, description: The name of a saved mapping.}
        - {name: dryRun, in: query, schema: {type: boolean}}
        - {name: skipInvalid, in: query, schema: {type: boolean}}
        - name: format
          in: query
          schema: {type: string, enum: [csv, excel, cp932, xlsx]}
          description: Of the job's files.
        - {name: dates, in: query, schema: {type: string, enum: [day-first, month-first, year-first]}}
        - {name: times, in: query, schema: {type: string, enum: [start, end]}}
        - {name: encoding, in: query, schema: {type: string}}
        - {name: sheet, in: query, schema: {type: string}}
        - {name: supplyPoint, in: query, schema: {type: string}}
        - {name: area, in: query, schema: {type: string}, description: Of a calendar that does not say.}
        - {name: fiscalYear, in: query, schema: {type: string}, description: Of a calendar whose months have no year.}
        - {name: quality, in: query, schema: {$ref: "#/components/schemas/Quality"}}
        - {name: series, in: query, schema: {type: string}}
        - {name: reason, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
            example: "contract_id,bill_month,total\nD-0001,2026-09,16000\n"
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
    get:
      tags: [Files]
      summary: List jobs, newest first
      operationId: getJobs
      description: Only jobs whose results the caller's role may read are listed.
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - name: kind
          in: query
          description: One kind, or all. Without it, the list has only imports and reconciliations that were not cancelled.
          schema:
            type: string
            enum: [all, contracts, accounts, readings, prices, payments, debit-results, bills, verification, revision-impact,
              plan-comparison, bills-export, contracts-export, accounts-export, receivables-export, overdue-export,
              unmet-conditions-export, evidence-export, adjustments, balances, balances-export, invoices-export,
              power-factors, write-offs-export, changes, calendar]
          example: all
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Jobs"}}}}
  /v1/jobs/{id}:
    get:
      tags: [Files]
      summary: A job, its progress and its result
      operationId: getJobsById
      description: Kept for 30 days.
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
  /v1/jobs/{id}/files/{name}:
    get:
      tags: [Files]
      summary: A file that a job wrote
      operationId: getJobsByIdFilesByName
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: name, in: path, required: true, schema: {type: string}, example: report.csv}
      responses:
        "200":
          description: Done.
          headers: {Content-Disposition: {$ref: "#/components/headers/Content-Disposition"}}
          content: {"*/*": {schema: {type: string, format: binary}}}
  /v1/jobs/{id}/cancellation:
    post:
      tags: [Files]
      summary: Cancel a job, so that it stores nothing
      operationId: postJobsByIdCancellation
      description: It needs a role that may start a job of that kind. Cancelling twice or too late changes nothing.
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/JobCancellationRequest"}
            example: {reason: the wrong file}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/JobCancellationResult"}}}
  /v1/exports/bills:
    post:
      tags: [Files]
      summary: Export a month's live bills
      operationId: postExportsBills
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MonthExportRequest"}
            example: {month: "2025-01", format: xlsx}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/contracts:
    post:
      tags: [Files]
      summary: Export every contract
      operationId: postExportsContracts
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractsExportRequest"}
            example: {history: true}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/receivables:
    post:
      tags: [Files]
      summary: Export how each of a month's live bills stands
      operationId: postExportsReceivables
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MonthExportRequest"}
            example: {month: "2025-01"}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/invoices:
    post:
      tags: [Files]
      summary: Export a month's live invoices
      operationId: postExportsInvoices
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MonthExportRequest"}
            example: {month: "2025-01"}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/write-offs:
    post:
      tags: [Files]
      summary: Export a calendar month's write-offs and recoveries, with their tax
      operationId: postExportsWriteOffs
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MonthExportRequest"}
            example: {month: "2025-01"}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/overdue:
    post:
      tags: [Files]
      summary: Export unpaid bills past their due date
      operationId: postExportsOverdue
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/OverdueExportRequest"}
            example: {"on": "2025-04-01"}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/balances:
    post:
      tags: [Files]
      summary: Export contracts' balances
      operationId: postExportsBalances
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BalancesExportRequest"}
            example: {only: credit}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/unmet-conditions:
    post:
      tags: [Files]
      summary: Export the contracts that no longer meet a condition of their plan
      operationId: postExportsUnmetConditions
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UnmetConditionsExportRequest"}
            example: {format: excel}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/exports/evidence:
    post:
      tags: [Files]
      summary: Export one bill's evidence as JSON
      operationId: postExportsEvidence
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EvidenceExportRequest"}
            example: {bill: 1}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/mappings/{name}:
    put:
      tags: [Files]
      summary: Save a mapping for jobs to name
      operationId: putMappingsByName
      x-roles: [admin, migration]
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}, example: legacy}
        - {name: reason, in: query, schema: {type: string}}
      requestBody:
        required: true
        content: {text/plain: {schema: {type: string}, example: "columns: {contract_id: KEIYAKU_NO}\n"}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Mapping"}}}}
    get:
      tags: [Files]
      summary: A saved mapping
      operationId: getMappingsByName
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}, example: legacy}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Mapping"}}}}
  /v1/revision-impacts:
    post:
      tags: [Audit]
      summary: Price stored usage without and with a draft. Nothing is stored
      operationId: postRevisionImpacts
      x-roles: [admin, back-office, auditor]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Draft"}
            example: {files: {draft.yaml: "format: 1\nkind: plan\n..."}, from: "2025-01", through: "2025-12"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Impact"}}}}
  /v1/verifications:
    post:
      tags: [Audit]
      summary: Work bills out again, and check the audit chain
      operationId: postVerifications
      x-roles: [admin, auditor]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/VerificationRequest"}, example: {month: "2025-01"}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Verdict"}}}}
  /v1/revision-impact-jobs:
    post:
      tags: [Audit]
      summary: Start a job that prices stored usage without and with a draft
      operationId: postRevisionImpactJobs
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Draft"}
            example: {files: {draft.yaml: "format: 1\nkind: plan\n..."}, from: "2025-01", through: "2025-12"}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
  /v1/verification-jobs:
    post:
      tags: [Audit]
      summary: Start a job that works bills out again and checks the audit chain
      operationId: postVerificationJobs
      x-roles: [admin, auditor]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/VerificationRequest"}
            example: {month: "2025-01"}
      responses:
        "202":
          description: Started.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
components:
  schemas:
    Job:
      type: object
      required: [id, kind, fileName, status, percent, actor, createdAt, updatedAt, files]
      properties:
        id: {type: integer, format: int64}
        kind: {type: string, description: One of the kinds by which the list of jobs can be filtered., examples: [readings]}
        fileName: {type: string, description: The file that it reads or writes. Empty for a verification.}
        status: {type: string, enum: [queued, running, finished, failed, interrupted, cancelled]}
        percent: {type: integer, format: int32}
        actor: {type: string}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        files: {type: array, items: {type: string}, description: The paths from which its files can be fetched.}
        error: {$ref: "#/components/schemas/Failure"}
        report: {$ref: "#/components/schemas/JobReport"}
        verdict: {$ref: "#/components/schemas/Verdict"}
        impact: {$ref: "#/components/schemas/Impact"}
        ranking: {$ref: "#/components/schemas/Ranking"}
        export: {$ref: "#/components/schemas/ExportResult"}
        cancellation: {$ref: "#/components/schemas/JobCancellation"}
    JobCancellation:
      type: object
      description: Who cancelled a job, and why.
      required: [actor, reason]
      properties:
        actor: {type: string}
        reason: {type: string}
    JobCancellationRequest:
      type: object
      required: [reason]
      properties:
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    JobCancellationResult:
      type: object
      required: [result, message, job]
      properties:
        result: {type: string, enum: [cancelled, already-cancelled, too-late]}
        message: {type: string}
        job: {$ref: "#/components/schemas/Job"}
    ExportResult:
      type: object
      required: [rows, rehearsal]
      properties:
        rows: {type: integer, format: int64, description: "The rows under the header. A bill's evidence counts as one."}
        rehearsal: {type: boolean, description: "Whether this is a rehearsal's sample data. The file itself does not say."}
    TableFormat:
      type: string
      enum: [csv, excel, cp932, xlsx]
      description: "Default: csv. excel is CSV with a byte-order mark, and cp932 is the same in Shift_JIS."
    MonthExportRequest:
      type: object
      required: [month]
      properties:
        month: {$ref: "#/components/schemas/Month"}
        format: {$ref: "#/components/schemas/TableFormat"}
      additionalProperties: false
    ContractsExportRequest:
      type: object
      properties:
        history: {type: boolean, description: "A row for each entry of terms, which can be imported again."}
        format: {$ref: "#/components/schemas/TableFormat"}
      additionalProperties: false
    OverdueExportRequest:
      type: object
      properties:
        "on": {type: string, format: date, description: "The day to which ages are counted. Default: today."}
        format: {$ref: "#/components/schemas/TableFormat"}
      additionalProperties: false
    BalancesExportRequest:
      type: object
      properties:
        only: {$ref: "#/components/schemas/BalanceFilter"}
        accountId: {$ref: "#/components/schemas/Id"}
        format: {$ref: "#/components/schemas/TableFormat"}
      additionalProperties: false
    UnmetConditionsExportRequest:
      type: object
      properties:
        format: {$ref: "#/components/schemas/TableFormat"}
      additionalProperties: false
    EvidenceExportRequest:
      type: object
      required: [bill]
      properties:
        bill: {type: integer, format: int64, description: "The bill's number."}
      additionalProperties: false
    JobReport:
      allOf:
        - {$ref: "#/components/schemas/Report"}
        - type: object
          properties:
            reconciliation: {$ref: "#/components/schemas/Reconciliation"}
            balances: {$ref: "#/components/schemas/BalanceReconciliation"}
    BalanceReconciliation:
      type: object
      required: [agrees, differs, onlyTheirs, onlyOurs, unlistedZero, theirTotal, ourTotal, netDifference, firstDifferences]
      properties:
        agrees: {type: integer, format: int64}
        differs: {type: integer, format: int64}
        onlyTheirs: {type: integer, format: int64, description: "Rows for contracts that are not held here."}
        onlyOurs: {type: integer, format: int64, description: "Contracts with a balance that their list lacks."}
        unlistedZero: {type: integer, format: int64, description: "Contracts at 0 that their list lacks."}
        theirTotal: {type: integer, format: int64}
        ourTotal: {type: integer, format: int64}
        netDifference: {type: integer, format: int64, description: "Ours less theirs."}
        firstDifferences: {type: array, items: {$ref: "#/components/schemas/ReconciledBalance"}}
    ReconciledBalance:
      type: object
      required: [contractId, verdict, difference, remark]
      properties:
        contractId: {type: string}
        verdict: {type: string, enum: [differs, only-theirs, only-ours]}
        theirs: {type: integer, format: int64}
        ours: {type: integer, format: int64}
        difference: {type: integer, format: int64}
        remark: {type: string}
    Reconciliation:
      type: object
      required: [agrees, differs, notComputed, netDifference, causes, firstDifferences]
      properties:
        agrees: {type: integer, format: int64}
        differs: {type: integer, format: int64}
        notComputed: {type: integer, format: int64}
        netDifference: {$ref: "#/components/schemas/Decimal"}
        causes: {type: object, additionalProperties: {type: integer, format: int64}}
        firstDifferences: {type: array, items: {$ref: "#/components/schemas/ReconciledBill"}}
    Jobs:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Job"}}
        nextCursor: {type: [string, "null"]}
    Mapping:
      type: object
      required: [name, text]
      properties:
        name: {type: string}
        text: {type: string}
    Draft:
      type: object
      required: [files]
      properties:
        files: {type: object, additionalProperties: {type: string}, description: Tariff files by name.}
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
      additionalProperties: false
    Impact:
      type: object
      required: [draft, contracts, before, after, change, spread, hardestHit]
      properties:
        draft: {type: array, items: {$ref: "#/components/schemas/Edition"}}
        versionsOn: {type: string, format: date}
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
        contracts: {type: integer, format: int64}
        bills: {type: integer, format: int64}
        before: {type: integer, format: int64}
        after: {type: integer, format: int64}
        change: {type: integer, format: int64}
        changePerContract: {type: object, additionalProperties: {type: integer, format: int64}}
        spread: {type: array, items: {$ref: "#/components/schemas/ImpactRange"}}
        hardestHit: {type: array, items: {$ref: "#/components/schemas/ContractImpact"}}
        skippedMonths: {type: object, additionalProperties: {type: integer, format: int64}}
        unbillableCount: {type: integer, format: int64}
        unbillable: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        restsOnEstimatedPrices: {type: boolean}
    ImpactRange:
      type: object
      properties:
        range: {type: string}
        contracts: {type: integer, format: int64}
      required: [range, contracts]
    ContractImpact:
      type: object
      properties:
        contractId: {type: string}
        before: {type: integer, format: int64}
        after: {type: integer, format: int64}
        change: {type: integer, format: int64}
        months: {type: integer, format: int64}
        percent: {$ref: "#/components/schemas/Decimal"}
      required: [contractId, before, after, change, months, percent]
    VerificationRequest:
      type: object
      properties:
        month: {$ref: "#/components/schemas/Month"}
        head: {type: string}
      additionalProperties: false
    Verdict:
      type: object
      required: [sound, auditEntries, bills, recomputed, head, faultCount, faults]
      properties:
        sound: {type: boolean}
        auditEntries: {type: integer, format: int64}
        bills: {type: integer, format: int64}
        recomputed: {type: integer, format: int64}
        head: {type: string}
        faultCount: {type: integer, format: int64}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        contractRevisions: {type: integer, format: int64, description: Those that were checked against a hash.}
        invoices: {type: integer, format: int64, description: The invoices that were found as issued.}
        mandates: {type: integer, format: int64, description: The rows that were checked against a hash.}
        accountRecords: {type: integer, format: int64, description: The revisions of accounts and the placements of contracts that were checked.}
        releaseCorrectionCount:
          type: integer
          format: int64
          description: Sound live bills that come out differently under this release. The next run corrects them.
        releaseCorrections:
          type: array
          description: The first thousand of them.
          items: {$ref: "#/components/schemas/ReleaseCorrection"}
    ReleaseCorrection:
      type: object
      required: [bill, contractId, billMonth, total, release, message]
      properties:
        bill: {type: integer, format: int64}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        total: {type: integer, format: int64}
        correctedTotal: {type: integer, format: int64, description: Absent where the bill can no longer be worked out.}
        release: {type: string}
        message: {type: string}
    ReconciledBill:
      type: object
      required: [contractId, billMonth, verdict, difference, causes, remark]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        verdict: {type: string, enum: [agrees, differs, not-computed]}
        difference: {$ref: "#/components/schemas/Decimal", description: Our total less theirs.}
        causes:
          type: array
          items:
            type: string
            enum: [kwh, discount, fuel-month, other-price, divisor, rounding, tariff-version, listed-rates, estimated-price, unexplained]
        remark: {type: string}
