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
            example: {format: 1, bill: {}, audit: {}, texts: {}, readings: []}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Verdict"}}}}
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
        detail: {type: object}
        hash: {type: string}
    Evidence:
      type: object
      required: [format, bill, audit, texts, readings]
      properties:
        format:
          enum: [1, 2]
          description: "2 only for a bill that a release corrected, or that later rating rules made."
        bill: {type: object}
        audit: {type: object}
        texts: {type: object, additionalProperties: {type: string}}
        readings: {type: array, items: {type: object}}
