# What every area shares. ApiDescription joins the files that x-areas names to this one: see docs/development.md.
openapi: "3.1.0"
info:
  title: Ryokin
  version: "1"
  description: "Tariffs and billing for Japanese electricity retailers. Yen totals are integers, and other decimals are strings. Bodies are JSON of up to 4 MiB; unknown fields are refused. Accept-Language: ja gives Japanese. Answers may gain fields."
servers:
  - {url: /, description: The server that gave this description.}
security:
  - {bearer: []}
tags:
  - {name: Catalog, description: "Plans and their versions, quotes and comparisons."}
  - {name: Contracts, description: "Contracts, their changes and their revisions."}
  - {name: Readings, description: Half-hourly meter readings.}
  - {name: Prices, description: "Fuel prices, the levy and subsidies, by bill month."}
  - {name: Billing, description: "Runs, bills and the feed of events."}
  - {name: Receivables, description: "Statements, the ledger, payments and direct debits."}
  - {name: Files, description: "Jobs, and the files that they read and write."}
  - {name: Audit, description: "What proves a bill, and what a revision of a tariff changes."}
  - {name: Operations, description: "Keys, settings, the audit log and health."}
x-areas: [catalog, quotes, contracts, readings, prices, billing, bills, finding, receivables, debits, events, webhooks, jobs, audit, operations]
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: "An API key, or a JWT where an identity provider is configured."}
  parameters:
    cursor: {name: cursor, in: query, description: The nextCursor of the page before., schema: {type: string}}
    limit: {name: limit, in: query, schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 100}}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: A repeat within 7 days gets the first answer, and does nothing.
      schema: {type: string, maxLength: 255}
    ifMatch:
      name: If-Match
      in: header
      required: true
      description: The ETag that the contract was read with.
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
    Decimal: {type: string, pattern: "^-?\\d+(\\.\\d+)?$", description: An exact decimal.}
    DecimalInput: {type: [string, number], description: "A decimal, read exactly as written."}
    Days:
      type: object
      description: "`to` is the day after the last."
      required: [from, to]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
    Fault:
      type: object
      description: One thing wrong. Further fields give its facts, such as field, line, rule, clause and overridable.
      required: [code, message]
      properties:
        code: {type: string}
        message: {type: string}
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
        applied: {type: boolean}
        dryRun: {type: boolean}
        counts: {type: object, additionalProperties: {type: integer, format: int64}}
        faultCount: {type: integer, format: int64}
        faults: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Justification:
      type: object
      required: [reason]
      properties:
        reason: {type: string, description: "Why, for the audit log. Up to 1,000 characters."}
    Reasoning:
      type: object
      required: [steps, version, sources]
      properties:
        steps: {type: array, items: {type: string}}
        version: {type: object}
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
    ETag: {description: "The contract's revision, to send back as If-Match.", schema: {type: string}, example: "\"1\""}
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
