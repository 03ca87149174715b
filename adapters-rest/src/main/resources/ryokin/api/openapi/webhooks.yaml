# Subscriptions to events, and their deliveries.
paths:
  /v1/webhooks:
    get:
      tags: [Events]
      summary: "List webhooks"
      operationId: getWebhooks
      x-roles: [admin]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/WebhookPage"}}}
    post:
      tags: [Events]
      summary: "Subscribe to the events from now on"
      description: "Only the first answer has the secret."
      operationId: postWebhooks
      x-roles: [admin]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/WebhookRequest"}
            example: {url: "https://crm.invalid/ryokin", types: [bill.*, payment.recorded]}
      responses:
        "201":
          description: Created.
          headers: {Location: {$ref: "#/components/headers/Location"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
  /v1/webhooks/{id}:
    get:
      tags: [Events]
      summary: "A webhook, and how far it has got"
      operationId: getWebhooksById
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
    patch:
      tags: [Events]
      summary: "Change, pause or resume a webhook"
      description: "Unless it is left paused, the next attempt is at once."
      operationId: patchWebhooksById
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/WebhookChange"}
            example: {paused: false}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
    delete:
      tags: [Events]
      summary: "Unsubscribe"
      operationId: deleteWebhooksById
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: reason, in: query, schema: {$ref: "#/components/schemas/Reason"}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
  /v1/webhooks/{id}/secret-rotations:
    post:
      tags: [Events]
      summary: "Make a new secret"
      description: "Only the first answer has the secret."
      operationId: postWebhooksByIdSecretRotations
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SecretRotation"}
            example: {overlapHours: 24}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
  /v1/webhooks/{id}/replays:
    post:
      tags: [Events]
      summary: "Send earlier events again"
      operationId: postWebhooksByIdReplays
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/WebhookReplay"}
            example: {from: 1}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
    delete:
      tags: [Events]
      summary: End the replay that is going
      operationId: deleteWebhooksByIdReplays
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: reason, in: query, schema: {$ref: "#/components/schemas/Reason"}}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
  /v1/webhooks/{id}/skips:
    post:
      tags: [Events]
      summary: "Give up on the event that is next"
      operationId: postWebhooksByIdSkips
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/WebhookSkip"}
            example: {sequence: 12, reason: Entered by hand}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
  /v1/webhooks/{id}/attempts:
    get:
      tags: [Events]
      summary: "The attempts of the last 30 days, newest first"
      operationId: getWebhooksByIdAttempts
      x-roles: [admin]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64}, example: 1}
        - {name: sequence, in: query, description: "Only one event's.", schema: {type: integer, format: int64, minimum: 1}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/WebhookAttemptPage"}}}
webhooks:
  event:
    post:
      tags: [Events]
      summary: What Ryokin sends to a receiver
      operationId: receiveEvent
      security: []
      parameters:
        - {name: webhook-id, in: header, required: true, description: "The event's id.", schema: {type: string}, example: evt_12_0123456789ab}
        - name: webhook-timestamp
          in: header
          required: true
          description: When this attempt was made, in seconds since 1970.
          schema: {type: integer, format: int64}
          example: 1797303600
        - name: webhook-signature
          in: header
          required: true
          description: One for each secret that signs, with spaces between.
          schema: {type: string}
          example: "v1,AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA="
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Event"}
            example:
              type: contract.created
              id: evt_12_0123456789ab
              sequence: 12
              at: "2026-12-15T03:00:00Z"
              timestamp: "2026-12-15T03:00:00Z"
              data: {contractId: C-1, revision: 1}
      responses:
        "200": {description: Any 2xx status within 15 seconds counts as delivered.}
        "410": {description: Pauses the webhook. Any other answer is tried again.}
components:
  schemas:
    WebhookRequest:
      type: object
      required: [url, types]
      properties:
        url: {type: string, maxLength: 2000, pattern: "^[Hh][Tt][Tt][Pp][Ss]?://[^#\\s]+$"}
        types: {type: array, minItems: 1, items: {$ref: "#/components/schemas/EventPattern"}}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    WebhookChange:
      type: object
      description: "What is left out stays as it is."
      properties:
        url: {type: string, maxLength: 2000, pattern: "^[Hh][Tt][Tt][Pp][Ss]?://[^#\\s]+$"}
        types: {type: array, items: {$ref: "#/components/schemas/EventPattern"}}
        paused: {type: boolean}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    SecretRotation:
      type: object
      properties:
        overlapHours: {type: integer, format: int64, minimum: 0, maximum: 168, default: 24, description: "How long the old secrets go on signing."}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    WebhookReplay:
      type: object
      required: [from]
      properties:
        from: {type: integer, format: int64, minimum: 1, description: "The first sequence."}
        through: {type: integer, format: int64, minimum: 1, description: "The last. Default: the last that was delivered."}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    WebhookSkip:
      type: object
      required: [sequence, reason]
      properties:
        sequence: {type: integer, format: int64, minimum: 1}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    Webhook:
      type: object
      required: [id, url, types, paused, deliveredThrough, failures, createdAt]
      properties:
        id: {type: integer, format: int64}
        url: {type: string}
        types: {type: array, items: {$ref: "#/components/schemas/EventPattern"}}
        secret: {type: string, description: "Shown once, when it is made."}
        paused: {type: boolean}
        pausedBecause: {type: string, enum: [by-admin, gone, failing, restored]}
        deliveredThrough: {type: integer, format: int64, description: "The sequence up to which nothing waits."}
        replayingThrough: {type: integer, format: int64}
        failures: {type: integer, format: int64, description: "How often in a row the next event has failed."}
        nextAttemptAt: {type: string, format: date-time}
        createdAt: {type: string, format: date-time}
    WebhookPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Webhook"}}
        nextCursor: {type: [string, "null"], description: "Null on the last page."}
    WebhookAttempt:
      type: object
      required: [id, sequence, type, at, outcome, millis]
      properties:
        id: {type: integer, format: int64}
        sequence: {type: integer, format: int64}
        type: {type: string}
        at: {type: string, format: date-time}
        outcome: {type: string, enum: [delivered, rejected, redirected, timed-out, unreachable, tls-failed, address-refused]}
        status: {type: integer, format: int32, description: "The receiver's HTTP status."}
        millis: {type: integer, format: int64}
    WebhookAttemptPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/WebhookAttempt"}}
        nextCursor: {type: [string, "null"], description: "Null on the last page."}
