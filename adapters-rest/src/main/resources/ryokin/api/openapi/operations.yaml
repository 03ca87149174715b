# Settings, keys and health.
paths:
  /v1/settings/today:
    get:
      tags: [Operations]
      summary: What day it is, and whether the database is a rehearsal
      operationId: getSettingsToday
      x-roles: [admin, back-office, migration, auditor]
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Today"}
              example: {today: "2024-12-15", rehearsal: true}
  /v1/settings/hold:
    get:
      tags: [Operations]
      summary: When bills are held
      operationId: getSettingsHold
      x-roles: [admin, back-office, auditor]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Hold"}}}}
    put:
      tags: [Operations]
      summary: Change when bills are held
      operationId: putSettingsHold
      x-roles: [admin]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/HoldChange"}
            example: {factor: "2.5", reason: Too many odd bills got through}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Hold"}}}}
  /v1/keys:
    get:
      tags: [Operations]
      summary: List keys
      operationId: getKeys
      x-roles: [admin]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/KeyPage"}}}}
    post:
      tags: [Operations]
      summary: Make a key
      operationId: postKeys
      x-roles: [admin]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/KeyRequest"}, example: {name: crm, role: back-office}}
      responses:
        "201": {description: Created., content: {application/json: {schema: {$ref: "#/components/schemas/Key"}}}}
  /v1/keys/{id}:
    delete:
      tags: [Operations]
      summary: Revoke a key
      operationId: deleteKeysById
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: "0123456789ab"}
        - {name: reason, in: query, schema: {type: string}}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Key"}}}}
  /v1/metrics:
    get:
      tags: [Operations]
      summary: Prometheus metrics
      operationId: getMetrics
      x-roles: [admin, auditor]
      responses:
        "200": {description: Done., content: {text/plain: {schema: {type: string}}}}
  /health:
    get:
      tags: [Operations]
      summary: Whether the process is up
      operationId: getHealth
      security: []
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Health"}, example: {status: UP}}}
  /health/ready:
    get:
      tags: [Operations]
      summary: Whether the database answers too
      operationId: getHealthReady
      security: []
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}}
components:
  schemas:
    Today:
      type: object
      required: [today, rehearsal]
      properties:
        today: {type: string, format: date, description: "The day in Japan, or the rehearsal's day."}
        rehearsal:
          type: boolean
          description: True once `ryokin settings --today` has made the database a rehearsal. Its bills and debit files are not real.
    Hold:
      type: object
      properties:
        factor:
          $ref: "#/components/schemas/Decimal"
          description: Held when this many times above or below the contract's earlier bills. 0 holds none.
        leastYen: {type: integer, format: int64}
        leastBills: {type: integer, format: int32}
      required: [factor, leastYen, leastBills]
    HoldChange:
      type: object
      properties:
        factor:
          $ref: "#/components/schemas/DecimalInput"
          description: Held when this many times above or below the contract's earlier bills. 0 holds none.
        leastYen: {type: integer, format: int64, minimum: 0, maximum: 2147483647}
        leastBills: {type: integer, format: int32, minimum: 1, maximum: 12}
        reason: {$ref: "#/components/schemas/Reason"}
      description: What is left out stays as it was.
      required: [reason]
      additionalProperties: false
    KeyPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Key"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    Key:
      type: object
      required: [id, name, role, createdAt]
      properties:
        id: {type: string}
        name: {type: string}
        role: {type: string, enum: [admin, back-office, migration, auditor]}
        createdAt: {type: string, format: date-time}
        revokedAt: {type: string, format: date-time}
        secret: {type: string, description: Only in the first answer to the request that made the key.}
    KeyRequest:
      type: object
      required: [name, role]
      properties:
        name: {$ref: "#/components/schemas/Id"}
        role: {type: string, enum: [admin, back-office, migration, auditor]}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    Health:
      type: object
      required: [status]
      properties:
        status: {type: string}
