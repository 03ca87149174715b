# Monthly prices.
paths:
  /v1/prices:
    get:
      tags: [Prices]
      summary: A month's prices in force, and your own entries for it
      operationId: getPrices
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: month, in: query, required: true, schema: {$ref: "#/components/schemas/Month"}, example: "2024-12"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/MonthPrices"}}}}
    post:
      tags: [Prices]
      summary: Record or correct prices
      operationId: postPrices
      x-roles: [admin, back-office, migration]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PriceDelivery"}
            example:
              prices:
                - series: "unit-price:tohoku"
                  billMonth: "2027-05"
                  value: "-7.00"
                  status: published
                  source: A made-up notice
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Report"}
              example:
                applied: true
                dryRun: false
                counts: {pricesStored: 1, pricesUnchanged: 0}
                faultCount: 0
                faults: []
                warnings: []
components:
  schemas:
    MonthPrices:
      type: object
      required: [prices, history]
      properties:
        prices: {type: array, items: {$ref: "#/components/schemas/Price"}}
        history: {type: array, items: {$ref: "#/components/schemas/PriceEntry"}}
    Price:
      type: object
      required: [series, billMonth, value, status, source]
      properties:
        series:
          type: string
          description: "crude, lng, coal, levy, subsidy, unit-price:FORMULA, covered-price:FORMULA, net-unit-price:FORMULA, net-covered-price:FORMULA or add-on:ID."
        billMonth: {$ref: "#/components/schemas/Month"}
        value: {$ref: "#/components/schemas/Decimal"}
        unit: {type: string}
        status: {type: string, enum: [published, secondary, estimated, given]}
        source: {type: string}
    PriceEntry:
      allOf:
        - {$ref: "#/components/schemas/Price"}
        - type: object
          required: [at, actor, reason]
          properties:
            at: {type: string, format: date-time}
            actor: {type: string}
            reason: {type: string}
    PriceDelivery:
      type: object
      required: [prices]
      properties:
        prices: {type: array, minItems: 1, items: {$ref: "#/components/schemas/NewPrice"}}
        reason: {$ref: "#/components/schemas/Reason"}
      additionalProperties: false
    NewPrice:
      type: object
      required: [series, billMonth, value, status, source]
      properties:
        series:
          type: string
          description: "crude, lng, coal, levy, subsidy, unit-price:FORMULA, covered-price:FORMULA, net-unit-price:FORMULA, net-covered-price:FORMULA or add-on:ID."
          pattern: "^(crude|lng|coal|levy|subsidy|((net-)?(unit|covered)-price|add-on):.+)$"
        billMonth: {$ref: "#/components/schemas/Month"}
        value: {$ref: "#/components/schemas/DecimalInput"}
        status: {type: string, enum: [published, secondary, estimated]}
        source: {type: string, minLength: 1, maxLength: 1000, description: Where the figure was published.}
      additionalProperties: false
