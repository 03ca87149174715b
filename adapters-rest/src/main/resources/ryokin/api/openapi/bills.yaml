# Issued bills and their statements.
paths:
  /v1/bills/{number}:
    get:
      tags: [Billing]
      summary: A bill with its working and inputs
      operationId: getBillsByNumber
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Bill"}}}}
  /v1/bills/{number}/statement:
    get:
      tags: [Receivables]
      summary: A bill's statement
      operationId: getStatement
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: number, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: format, in: query, schema: {type: string, enum: [html, pdf], default: html}}
        - {name: english, in: query, schema: {type: boolean, default: false}}
      responses:
        "200":
          description: Done.
          headers: {Content-Security-Policy: {$ref: "#/components/headers/Content-Security-Policy"}}
          content:
            text/html: {schema: {type: string, format: binary}}
            application/pdf: {schema: {type: string, format: binary}}
  /v1/settings/issuer:
    get:
      tags: [Receivables]
      summary: Who sends the statements
      operationId: getIssuer
      x-roles: [admin, back-office, auditor]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Issuer"}}}}
    put:
      tags: [Receivables]
      summary: Set who sends the statements. A reason is needed
      operationId: putIssuer
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/IssuerChange"}
            example: {name: "見本電力（架空）", registrationNumber: T0000000000000, reason: registered}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Issuer"}}}}
components:
  schemas:
    Bill:
      allOf:
        - {$ref: "#/components/schemas/BillSummary"}
        - type: object
          required: [inputs]
          properties:
            inputs: {$ref: "#/components/schemas/BillInputs"}
            correction: {$ref: "#/components/schemas/BillCorrection"}
            supplied: {$ref: "#/components/schemas/SuppliedDays"}
            terms: {type: array, items: {$ref: "#/components/schemas/BilledTerms"}}
            usage: {type: array, items: {$ref: "#/components/schemas/RegisterUsage"}}
            lines: {type: array, items: {$ref: "#/components/schemas/Line"}}
            sums: {type: object, additionalProperties: {$ref: "#/components/schemas/Decimal"}}
            power: {$ref: "#/components/schemas/PowerFigures"}
            versions: {type: array, items: {$ref: "#/components/schemas/Edition"}}
            prices: {type: array, items: {$ref: "#/components/schemas/Price"}}
            caveats:
              type: array
              items: {$ref: "#/components/schemas/Source"}
              description: The rules used that are assumed or in doubt.
            explanation: {type: array, items: {type: string}}
            warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
      description: A bill with its working. A cancellation has no calculation, and so lacks the fields from supplied to warnings.
    BillSummary:
      type: object
      required: [number, status, contractId, customerName, supplyPoint, billMonth, kwh, total, levy, tax, revision, difference, issuedAt]
      properties:
        number: {type: integer, format: int64}
        status: {type: string, enum: [live, superseded, cancellation]}
        contractId: {type: string}
        customerName: {type: string}
        supplyPoint: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        period: {$ref: "#/components/schemas/Days"}
        kwh: {type: integer, format: int64}
        total: {type: integer, format: int64}
        levy: {type: integer, format: int64}
        tax: {type: integer, format: int64}
        revision: {type: integer, format: int32}
        supersedes: {type: integer, format: int64}
        supersededBy: {type: integer, format: int64}
        difference: {type: integer, format: int64, description: The total less the superseded bill's.}
        issuedAt: {type: string, format: date-time}
        dueDate:
          type: string
          format: date
          description: On a bill that raises its month's total, when the increase is due.
        lateInterest:
          type: integer
          format: int64
          description: Claimed with this bill for earlier months, beside its total and untaxed.
        fees: {type: integer, format: int64, description: "One-off charges claimed with this bill, beside its total. Not in lists."}
        dues:
          type: array
          items: {$ref: "#/components/schemas/Due"}
          description: All that the contract owed when the bill was issued, each sum with its own date. Not in lists.
        alreadyPaid:
          type: integer
          format: int64
          description: Of the total, when the bill was issued. Not in lists.
        toPay: {type: integer, format: int64, description: "total − alreadyPaid + lateInterest + fees. Not in lists."}
        dueWorking: {$ref: "#/components/schemas/Reasoning"}
        run: {type: integer, format: int64}
        correctedByRelease:
          type: string
          description: The release of Ryokin whose mended rule, tariff file or price made this bill supersede the last.
    BillInputs:
      type: object
      required: [contractRevision, readings]
      properties:
        contractRevision: {type: integer, format: int32}
        spotPrices: {type: array, items: {$ref: "#/components/schemas/SpotPricesUsed"}}
        tariffs: {type: array, items: {$ref: "#/components/schemas/TariffUsed"}}
        readings: {type: array, items: {$ref: "#/components/schemas/ReadingsUsed"}}
    SpotPricesUsed:
      type: object
      required: [area, from, to, hash]
      properties:
        area: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        hash: {type: string}
    TariffUsed:
      type: object
      required: [kind, id, effective, hash]
      properties:
        kind: {type: string}
        id: {type: string}
        effective: {type: string, format: date}
        hash: {type: string}
    ReadingsUsed:
      type: object
      required: [block, from, to, quality, source, at, actor, reason]
      properties:
        block: {type: integer, format: int64}
        from: {type: string, format: date}
        to: {type: string, format: date}
        quality: {$ref: "#/components/schemas/Quality"}
        source: {type: string}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
    BillCorrection:
      type: object
      description: This bill less the one that it supersedes.
      required: [kwh, total, levy, tax, sums, changed]
      properties:
        kwh: {type: integer, format: int64}
        total: {type: integer, format: int64}
        levy: {type: integer, format: int64}
        tax: {type: integer, format: int64}
        sums: {type: object, additionalProperties: {$ref: "#/components/schemas/Decimal"}}
        changed: {type: array, items: {type: string, enum: [contract, readings, prices, spotPrices, tariffs]}}
    Issuer:
      type: object
      required: [name]
      properties:
        name: {type: string}
        address: {type: string}
        contact: {type: string}
        registrationNumber: {type: string, description: T and 13 digits.}
    IssuerChange:
      type: object
      required: [name, reason]
      properties:
        name: {type: string, minLength: 1, maxLength: 200}
        address: {type: string, minLength: 1, maxLength: 200}
        contact: {type: string, minLength: 1, maxLength: 200}
        registrationNumber: {type: string, pattern: "^T\\d{13}$"}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
