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
  /v1/prices/check:
    get:
      tags: [Prices]
      summary: The prices that the stored contracts still need for a month
      description: It reads every contract, and no readings.
      operationId: getPriceCheck
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: month, in: query, required: true, schema: {$ref: "#/components/schemas/Month"}, example: "2024-12"}
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/PriceCheck"}}}}
  /v1/prices/check/file:
    get:
      tags: [Prices]
      summary: The monthly prices that are lacking, as a file to fill in and import
      operationId: getPriceCheckFile
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: month, in: query, required: true, schema: {$ref: "#/components/schemas/Month"}, example: "2024-12"}
      responses:
        "200": {description: Done., content: {text/csv: {schema: {type: string, format: binary}}}}
components:
  schemas:
    PriceCheck:
      type: object
      required: [billMonth, complete, contracts, prices, spotPrices, unchecked]
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        complete: {type: boolean, description: "Whether every contract was checked, and none lacks a price."}
        contracts: {type: integer, format: int64, description: "How many have supply in the month, or could not be checked."}
        prices: {type: array, items: {$ref: "#/components/schemas/NeededPrice"}}
        spotPrices: {type: array, items: {$ref: "#/components/schemas/NeededSpotPrices"}}
        unchecked: {type: array, items: {$ref: "#/components/schemas/UncheckedContracts"}}
    NeededPrice:
      type: object
      required: [series, name, unit, estimated, alternatives, contracts, plans, examples]
      properties:
        series: {type: string}
        name: {type: string}
        unit: {type: string}
        estimated: {type: boolean, description: "Whether an estimate is held, on which no real bill may rest."}
        alternatives:
          type: array
          description: All the series of any one of these would do in its place.
          items: {type: array, items: {type: string}}
        contracts: {type: integer, format: int64}
        plans: {type: array, items: {type: string}}
        examples: {type: array, items: {type: string}, description: The ids of the first few contracts.}
    NeededSpotPrices:
      type: object
      required: [area, days, contracts, plans, examples]
      properties:
        area: {type: string}
        days: {type: array, items: {type: string, format: date}}
        contracts: {type: integer, format: int64}
        plans: {type: array, items: {type: string}}
        examples: {type: array, items: {type: string}, description: The ids of the first few contracts.}
    UncheckedContracts:
      type: object
      description: Contracts whose needs cannot be known, for one kind of cause. The message is the first one's.
      required: [code, message, contracts, plans, examples]
      properties:
        code: {type: string}
        message: {type: string}
        contracts: {type: integer, format: int64}
        plans: {type: array, items: {type: string}}
        examples: {type: array, items: {type: string}, description: The ids of the first few contracts.}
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
          description: "crude, lng, coal, levy, subsidy, high-voltage-subsidy, unit-price:FORMULA, unit-price:FORMULA/BAND, covered-price:FORMULA, net-unit-price:FORMULA, net-covered-price:FORMULA or add-on:ID."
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
          description: "crude, lng, coal, levy, subsidy, high-voltage-subsidy, unit-price:FORMULA, unit-price:FORMULA/BAND, covered-price:FORMULA, net-unit-price:FORMULA, net-covered-price:FORMULA or add-on:ID."
          pattern: "^(crude|lng|coal|levy|subsidy|high-voltage-subsidy|((net-)?(unit|covered)-price|add-on):.+)$"
        billMonth: {$ref: "#/components/schemas/Month"}
        value: {$ref: "#/components/schemas/DecimalInput"}
        status: {type: string, enum: [published, secondary, estimated]}
        source: {type: string, minLength: 1, maxLength: 1000, description: Where the figure was published.}
      additionalProperties: false
