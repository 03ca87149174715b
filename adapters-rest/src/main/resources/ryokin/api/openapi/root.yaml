# What every area shares. ApiDescription joins the files that x-areas names to this one: see docs/development.md.
openapi: "3.1.0"
info:
  title: Ryokin
  version: "1"
  description: Tariffs and billing for Japanese electricity retailers. Yen totals are integers, and other decimals are strings. Bodies are JSON of up to 4 MiB, and may be sent with Content-Encoding gzip or deflate. Unknown fields are refused, and a null counts as a field left out. Answers may gain fields and values. A request that fits its schema may still break a business rule.
  license:
    name: None has been declared
    identifier: NOASSERTION
servers:
  - {url: /, description: The server that gave this description.}
security:
  - {bearer: []}
tags:
  - {name: Catalog, description: "Plans and their versions, quotes and comparisons."}
  - {name: Contracts, description: "Contracts, their changes and their revisions."}
  - {name: Readings, description: Half-hourly meter readings.}
  - {name: Prices, description: "Fuel prices, the levy and subsidies, by bill month."}
  - {name: Billing, description: "Runs, bills and holds."}
  - {name: Receivables, description: "Statements, the ledger, payments and direct debits."}
  - {name: Files, description: "Jobs, and the files that they read and write."}
  - {name: Audit, description: "What proves a bill, and what a revision of a tariff changes."}
  - {name: Operations, description: "Keys, settings, the audit log and health."}
x-areas: [catalog, quotes, contracts, bulk, accounts, readings, prices, billing, contract-billing, bills, papers, finding, receivables, debits, invoices, events, webhooks, jobs, audit, operations]
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: "An API key, or a JWT where an identity provider is configured."}
  parameters:
    cursor: {name: cursor, in: query, description: The nextCursor of the page before., schema: {type: string}}
    limit:
      name: limit
      in: query
      description: The most items on a page.
      schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: A repeat within 7 days gets the first answer, and does nothing.
      schema: {type: string, minLength: 1, maxLength: 255}
      example: sign-C-1
    ifMatch:
      name: If-Match
      in: header
      required: true
      description: "The ETag that the contract or account was read with, a list of ETags of which one must be current, or * for any revision."
      schema: {type: string}
      example: "\"1\""
    acceptLanguage:
      name: Accept-Language
      in: header
      description: A value that begins with ja gives messages and labels in Japanese. Any other gives English.
      schema: {type: string}
      example: ja
  responses:
    Problem:
      description: Refused or failed.
      headers:
        WWW-Authenticate: {$ref: "#/components/headers/WWW-Authenticate"}
        Retry-After: {$ref: "#/components/headers/Retry-After"}
        Allow: {$ref: "#/components/headers/Allow"}
        Cache-Control: {$ref: "#/components/headers/Cache-Control"}
        X-Content-Type-Options: {$ref: "#/components/headers/X-Content-Type-Options"}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
          example:
            type: "urn:ryokin:error:not-found"
            title: Not Found
            status: 404
            code: not-found
            detail: There is no bill 7.
            problems: [{code: not-found, message: There is no bill 7.}]
  schemas:
    Month: {type: string, pattern: "^\\d{4}-\\d{2}$"}
    Id:
      type: string
      minLength: 1
      maxLength: 64
      pattern: "^\\S(.*\\S)?$"
      description: One line, with no space at either end.
    SupplyPoint: {type: string, pattern: "^\\d{22}$", description: "供給地点特定番号."}
    Decimal: {type: string, pattern: "^-?\\d+(\\.\\d+)?$", description: An exact decimal.}
    DecimalInput:
      description: A decimal, read exactly as written. Answers give a string.
      oneOf:
        - {type: string, pattern: "^-?\\d+(\\.\\d+)?$"}
        - {type: number}
    Days:
      type: object
      description: "`to` is the day after the last."
      required: [from, to]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
    Fault:
      type: object
      description: One thing wrong, with whichever facts apply to it.
      required: [code, message]
      properties:
        code: {type: string}
        message: {type: string}
        file: {type: string}
        lineNumber: {type: integer, format: int64, description: "The line or row of the file, from 1."}
        columnNumber: {type: integer, format: int64, description: "The column of the file, from 1."}
        field: {type: string, description: "The field of the request, such as terms[0].plan, or the column's name."}
        value: {type: string, description: What the cell held.}
        occurrences: {type: integer, format: int64, description: How often a warning came up.}
        rule: {type: string, description: The condition that is not met. Several are joined by commas.}
        clause: {type: string, description: Where the plan's terms state the rule.}
        status: {type: string, description: "Whether the rule is published, secondary or assumed."}
        canOverride: {type: boolean, description: Whether a reason under overrides can set the rule aside.}
        wasOverridden: {type: boolean}
        plan: {type: string}
        rate: {type: string, description: The id of the rate that it is about.}
        id: {type: string, description: The id of a tariff file other than a plan.}
        version: {type: string, format: date}
        day: {type: string, format: date}
        billMonth: {$ref: "#/components/schemas/Month"}
        contractId: {type: string, description: "The contract that it is about, in work on many."}
        contract: {type: string, description: The other contract that is involved.}
        series: {type: string, description: "The prices that are missing, joined by commas."}
        firstMissing: {type: string, description: The first half hour with no reading.}
        missingHalfHourCount: {type: integer, format: int64}
        totalYen: {type: integer, format: int64, description: What a held bill now comes to.}
        result: {type: string, description: The bank's answer to a debit.}
        table: {type: string, description: Where verification found the fault.}
        row: {type: string}
        line: {type: string, deprecated: true, description: lineNumber as text.}
        column: {type: string, deprecated: true, description: columnNumber as text.}
        times: {type: string, deprecated: true, description: occurrences as text.}
        overridable: {type: string, deprecated: true, description: canOverride as text.}
        overridden: {type: string, deprecated: true, description: wasOverridden as text.}
        missingHalfHours: {type: string, deprecated: true, description: missingHalfHourCount as text.}
        total: {type: string, deprecated: true, description: totalYen as text.}
    Problem:
      type: object
      required: [type, title, status, code, detail, problems]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer, format: int32}
        code: {type: string, description: Stable. See docs/errors.md.}
        detail: {type: string}
        problems: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Source:
      type: object
      required: [document, clause, status]
      properties:
        document: {type: string}
        url: {type: string}
        clause: {type: string}
        status: {type: string, enum: [published, secondary, assumed]}
        note: {type: string}
    Report:
      type: object
      required: [applied, dryRun, counts, faultCount, faults, warnings]
      properties:
        applied: {type: boolean, description: "If false, nothing was stored, and the counts say what would have been."}
        dryRun: {type: boolean}
        counts: {type: object, additionalProperties: {type: integer, format: int64}}
        faultCount: {type: integer, format: int64}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Justification:
      type: object
      required: [reason]
      properties:
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    Reasoning:
      type: object
      required: [steps, version, sources]
      properties:
        steps: {type: array, items: {type: string}}
        version: {$ref: "#/components/schemas/Edition"}
        sources: {type: array, items: {$ref: "#/components/schemas/Source"}}
    Edition:
      type: object
      required: [kind, id, effective]
      properties:
        kind: {type: string}
        id: {type: string}
        effective: {type: string, format: date}
    Reason: {type: string, minLength: 1, maxLength: 1000, pattern: "\\S", description: "Why, for the audit log."}
    Failure:
      type: object
      description: Why work failed.
      required: [code, message]
      properties:
        code: {type: string}
        message: {type: string}
        problems: {type: array, items: {$ref: "#/components/schemas/Fault"}}
  headers:
    Location: {description: The path of what was made or started., schema: {type: string}, example: /v1/billing-runs/1}
    ETag: {description: "The contract's or account's revision, to send back as If-Match.", schema: {type: string}, example: "\"1\""}
    Idempotency-Replayed:
      description: Present when this is the stored answer to an earlier request with the same Idempotency-Key.
      schema: {type: boolean}
      example: true
    Content-Disposition:
      description: The name to save the file under.
      schema: {type: string}
      example: "attachment; filename=debit-1.txt"
    Content-Security-Policy:
      description: On HTML, which may load nothing.
      schema: {type: string}
      example: default-src 'none'; style-src 'unsafe-inline'
    Cache-Control:
      description: Answers hold personal data, and are not to be cached.
      schema: {type: string}
      example: no-store
    X-Content-Type-Options: {description: The Content-Type is to be believed., schema: {type: string}, example: nosniff}
    WWW-Authenticate: {description: With status 401., schema: {type: string}, example: Bearer}
    Retry-After:
      description: With status 429 or 503, the seconds to wait before sending the request again.
      schema: {type: integer, format: int32}
      example: 5
    Allow: {description: "With status 405, the methods that the path takes.", schema: {type: string}, example: GET}
