# Plans, their versions, and what was published when.
paths:
  /v1/plans:
    get:
      tags: [Catalog]
      summary: List plans and their versions
      operationId: getPlans
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/PlanPage"}}}}
  /v1/plans/{id}:
    get:
      tags: [Catalog]
      summary: One plan
      operationId: getPlansById
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: echiten-home}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Plan"}}}}
  /v1/plans/{id}/versions/{day}:
    get:
      tags: [Catalog]
      summary: The version in force on a day, with every source
      operationId: getPlansByIdVersionsByDay
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: echiten-home}
        - {name: day, in: path, required: true, schema: {type: string, format: date}, example: "2024-10-01"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/PlanVersion"}}}}
  /v1/tariff-contents/{hash}:
    get:
      tags: [Catalog]
      summary: A tariff version exactly as a bill used it
      operationId: getTariffContentsByHash
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - name: hash
          in: path
          required: true
          schema: {type: string}
          example: "0000000000000000000000000000000000000000000000000000000000000000"
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/TariffFile"}}}}
  /v1/plans/{id}/diff:
    get:
      tags: [Audit]
      summary: The old-and-new table of the versions in force on two days
      operationId: getPlanDiff
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: echiten-home}
        - {name: from, in: query, schema: {type: string, format: date}, required: true, example: "2024-04-01"}
        - {name: to, in: query, schema: {type: string, format: date}, required: true, example: "2024-10-01"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Diff"}}}}
  /v1/catalog/assumptions:
    get:
      tags: [Audit]
      summary: Every figure and rule that is assumed or secondary
      operationId: getAssumptions
      x-roles: [admin, back-office, migration, auditor]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Assumptions"}}}}
  /v1/catalog/history:
    get:
      tags: [Audit]
      summary: What was in force on a day, as believed on a day
      operationId: getCatalogHistory
      x-roles: [admin, back-office, auditor]
      parameters:
        - {name: "on", in: query, schema: {type: string, format: date}}
        - {name: believedOn, in: query, schema: {type: string, format: date}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Publications"}}}}
  /v1/catalog/publications:
    post:
      tags: [Audit]
      summary: Record the catalog. A correction accepts changes to versions that bills have used
      operationId: postPublications
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PublicationRequest"}
            example: {correction: true, reason: a mistyped rate}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Publications"}}}}
components:
  schemas:
    PlanPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Plan"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    Plan:
      type: object
      required: [id, name, retailer, area, versions]
      properties:
        id: {type: string}
        name: {type: string}
        retailer: {type: string}
        area: {type: string}
        versions: {type: array, items: {$ref: "#/components/schemas/PlanEdition"}}
    PlanEdition:
      type: object
      required: [effective, currentThrough, status, capacities]
      properties:
        effective: {type: string, format: date}
        currentThrough: {type: string, format: date}
        status: {type: string}
        capacities: {type: array, items: {type: string}}
    PlanVersion:
      type: object
      required: [plan, effective, hash, sheets, definition]
      properties:
        plan: {type: string}
        effective: {type: string, format: date}
        hash: {type: string, description: "SHA-256 of the content, without layout and comments."}
        sheets: {type: array, items: {$ref: "#/components/schemas/Sheet"}}
        definition: {$ref: "#/components/schemas/TariffFile"}
        rateIds: {type: array, items: {type: string}, description: The rates that a contract can replace with its own.}
    Sheet:
      type: object
      required: [kind, id, effective, name, rows]
      properties:
        kind: {type: string}
        id: {type: string}
        effective: {type: string, format: date}
        name: {type: string}
        rows: {type: array, items: {$ref: "#/components/schemas/SheetRow"}}
    SheetRow:
      type: object
      required: [label, value, source]
      properties:
        label: {type: string}
        value: {type: string}
        source: {$ref: "#/components/schemas/Source"}
    TariffFile:
      type: object
      description: A tariff file, or a part of one, with the keys of docs/catalog.md. Every figure is text, exactly as written.
      additionalProperties: {$ref: "#/components/schemas/TariffValue"}
    TariffValue:
      oneOf:
        - {type: string}
        - {$ref: "#/components/schemas/TariffFile"}
        - {type: array, items: {$ref: "#/components/schemas/TariffItem"}}
    TariffItem: {oneOf: [{type: string}, {$ref: "#/components/schemas/TariffFile"}]}
    Diff:
      type: object
      required: [plan, older, newer, differences]
      properties:
        plan: {type: string}
        older: {type: string, format: date}
        newer: {type: string, format: date}
        differences: {type: array, items: {$ref: "#/components/schemas/Difference"}}
    Difference:
      type: object
      required: [label, change]
      properties:
        label: {type: string}
        change: {type: string, enum: [added, removed, changed]}
        before: {$ref: "#/components/schemas/SourcedValue"}
        after: {$ref: "#/components/schemas/SourcedValue"}
    SourcedValue:
      type: object
      properties:
        value: {type: string}
        source: {$ref: "#/components/schemas/Source"}
      required: [value, source]
    Assumptions:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Assumption"}}
    Assumption:
      type: object
      required: [kind, id, effective, label, value, source]
      properties:
        kind: {type: string}
        id: {type: string}
        effective: {type: string, format: date}
        label: {type: string}
        value: {type: string}
        source: {$ref: "#/components/schemas/Source"}
    Publications:
      type: object
      required: [items]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Publication"}}
    Publication:
      type: object
      required: [kind, id, effective, hash, correction, at]
      properties:
        kind: {type: string}
        id: {type: string}
        effective: {type: string, format: date}
        hash: {type: string}
        correction: {type: boolean}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
    PublicationRequest:
      type: object
      required: [reason]
      properties:
        correction: {type: boolean}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
