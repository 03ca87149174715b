# Quotes and comparisons, and the calculation that bills share with them.
paths:
  /v1/quotes:
    post:
      tags: [Catalog]
      summary: Work out a bill without storing it
      operationId: postQuotes
      x-roles: [admin, back-office, migration, auditor]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/QuoteRequest"}
            example:
              period: {from: "2024-11-10", to: "2024-12-10"}
              terms: [{plan: echiten-home, capacity: "30A"}]
              kwh: "260"
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Quote"}}}}
  /v1/comparisons:
    post:
      tags: [Catalog]
      summary: Rank the plans open to a household by what its readings cost
      operationId: postComparisons
      x-roles: [admin, back-office, migration, auditor]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CompareRequest"}
            example:
              area: tohoku
              capacity: "40A"
              readings:
                - date: "2025-04-01"
                  kwh: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4, 0.4]
      responses:
        "200": {description: Done., content: {application/json: {schema: {$ref: "#/components/schemas/Ranking"}}}}
      description: The readings must cover every day of at least one bill month, unlike those of the example.
components:
  schemas:
    QuoteRequest:
      type: object
      description: Give usage as exactly one of readings, kwh and kwhByBand. An empty one counts as left out.
      required: [period, terms]
      properties:
        id: {type: string}
        period: {$ref: "#/components/schemas/QuotePeriod"}
        supply: {$ref: "#/components/schemas/QuoteSupply"}
        terms: {type: array, minItems: 1, maxItems: 400, items: {$ref: "#/components/schemas/QuoteTerms"}}
        levyRelief: {$ref: "#/components/schemas/DecimalInput"}
        demandFrom: {type: string, format: date, description: The first day that counts towards contract power.}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100, description: "The period's measured one, which high voltage needs."}
        earlierDemand:
          type: object
          additionalProperties: {$ref: "#/components/schemas/DecimalInput"}
          description: The demand in kW, by bill month, of earlier periods that the readings do not cover.
        readings: {type: array, items: {$ref: "#/components/schemas/DayValues"}}
        kwh: {$ref: "#/components/schemas/DecimalInput"}
        kwhByBand: {type: object, additionalProperties: {$ref: "#/components/schemas/DecimalInput"}}
        prices: {$ref: "#/components/schemas/QuotePrices"}
      additionalProperties: false
      not:
        anyOf:
          - properties:
              kwh: false
              readings: {maxItems: 0}
              kwhByBand: {maxProperties: 0}
          - required: [kwh, readings]
            properties:
              kwh: true
              readings: {minItems: 1}
          - required: [kwh, kwhByBand]
            properties:
              kwh: true
              kwhByBand: {minProperties: 1}
          - required: [readings, kwhByBand]
            properties:
              readings: {minItems: 1}
              kwhByBand: {minProperties: 1}
    QuotePeriod:
      type: object
      required: [from, to]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        billMonth: {$ref: "#/components/schemas/Month"}
      additionalProperties: false
    QuoteSupply:
      type: object
      properties:
        start: {type: string, format: date}
        end: {type: string, format: date}
        includeEndDay: {type: boolean}
      additionalProperties: false
    QuoteTerms:
      type: object
      required: [plan]
      properties:
        from: {type: string, format: date}
        plan: {type: string}
        capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w. At high voltage, an agreed 800kW, or left out where demand sets it."}
        equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        options: {type: array, items: {type: string}}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100}
        rates: {$ref: "#/components/schemas/NegotiatedRates"}
        standby: {$ref: "#/components/schemas/Standby"}
      additionalProperties: false
    QuotePrices:
      type: object
      properties:
        crude: {$ref: "#/components/schemas/DecimalInput"}
        lng: {$ref: "#/components/schemas/DecimalInput"}
        coal: {$ref: "#/components/schemas/DecimalInput"}
        averageFuelPrice: {$ref: "#/components/schemas/DecimalInput"}
        fuel: {$ref: "#/components/schemas/DecimalInput"}
        island: {$ref: "#/components/schemas/DecimalInput"}
        fuelCovered: {$ref: "#/components/schemas/DecimalInput"}
        islandCovered: {$ref: "#/components/schemas/DecimalInput"}
        netFuel: {$ref: "#/components/schemas/DecimalInput"}
        netFuelCovered: {$ref: "#/components/schemas/DecimalInput"}
        addOns: {type: object, additionalProperties: {$ref: "#/components/schemas/DecimalInput"}}
        subsidy: {$ref: "#/components/schemas/DecimalInput"}
        levy: {$ref: "#/components/schemas/DecimalInput"}
      additionalProperties: false
    Quote:
      allOf:
        - type: object
          required: [id]
          properties:
            id: {type: [string, "null"]}
        - {$ref: "#/components/schemas/Calculation"}
    Calculation:
      type: object
      required: [kwh, total, levy, tax, billMonth, period, supplied, terms, usage, lines, sums, versions, prices, caveats, explanation, warnings]
      properties:
        kwh: {type: integer, format: int64}
        total: {type: integer, format: int64, description: "Yen, tax included."}
        levy: {type: integer, format: int64}
        tax: {type: integer, format: int64}
        points: {type: integer, format: int64, description: "The points earned, where the plan gave any. Their lines are of kind points, with an amount of 0."}
        billMonth: {$ref: "#/components/schemas/Month"}
        period: {$ref: "#/components/schemas/Days"}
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
    PowerFigures:
      type: object
      description: Only at high voltage.
      required: [contractKw, agreed, powerFactor]
      properties:
        contractKw: {$ref: "#/components/schemas/Decimal"}
        agreed: {type: boolean, description: False where demand sets the contract power.}
        demandKw: {$ref: "#/components/schemas/Decimal"}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100}
    SuppliedDays:
      type: object
      required: [from, to, days, divisor]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        days: {type: integer, format: int32}
        divisor: {type: integer, format: int32}
    BilledTerms:
      type: object
      required: [from, to, version, plan]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        version: {type: string, format: date}
        plan: {type: string}
        capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
        equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        options: {type: array, items: {type: string}}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100}
        rates: {$ref: "#/components/schemas/NegotiatedRates"}
        standby: {$ref: "#/components/schemas/Standby"}
    RegisterUsage:
      type: object
      required: [register, label, from, to, kwh, steps, version, source]
      properties:
        register: {type: string}
        label: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        kwh: {type: integer, format: int64}
        steps: {type: array, items: {type: string}}
        version: {type: string}
        source: {$ref: "#/components/schemas/Source"}
    Line:
      type: object
      required: [kind, label, from, to, amount, working, version, source]
      properties:
        kind: {type: string}
        label: {type: string}
        from: {type: string, format: date}
        to: {type: string, format: date}
        amount:
          $ref: "#/components/schemas/Decimal"
          description: Rounded to six places only where its digits never end.
        exactAmount: {type: string, description: "The fraction, where amount is rounded."}
        working: {$ref: "#/components/schemas/Working"}
        version: {type: string}
        source: {$ref: "#/components/schemas/Source"}
    Working:
      type: object
      required: [quantity, unit, rate, steps]
      properties:
        quantity: {$ref: "#/components/schemas/Decimal"}
        unit: {type: string}
        rate: {$ref: "#/components/schemas/Decimal"}
        fixed: {$ref: "#/components/schemas/Decimal"}
        days: {type: integer, format: int32}
        divisor: {type: integer, format: int32}
        halved: {type: boolean}
        halfHours:
          type: integer
          format: int32
          description: On a market-linked line, whose rate is then the average.
        rounding: {$ref: "#/components/schemas/Rounding"}
        cap: {$ref: "#/components/schemas/Cap"}
        steps: {type: array, items: {type: string}}
    Rounding:
      type: object
      required: [mode, to, before]
      properties:
        mode: {type: string}
        to: {$ref: "#/components/schemas/Decimal"}
        before: {$ref: "#/components/schemas/Decimal"}
    Cap:
      type: object
      required: [amount, reached]
      properties:
        amount: {$ref: "#/components/schemas/Decimal"}
        reached: {type: boolean}
        quantity: {$ref: "#/components/schemas/Decimal"}
        unit: {type: string}
        rate: {$ref: "#/components/schemas/Decimal"}
        fixed: {$ref: "#/components/schemas/Decimal"}
        days: {type: integer, format: int32}
        divisor: {type: integer, format: int32}
        halved: {type: boolean}
        rounding: {$ref: "#/components/schemas/Rounding"}
      description: The most that a line can be, and how that is worked out.
    CompareRequest:
      type: object
      required: [area, readings]
      properties:
        area: {type: string, pattern: "^(hokkaido|tohoku|tokyo|chubu|hokuriku|kansai|chugoku|shikoku|kyushu|okinawa)$"}
        readings: {type: array, minItems: 1, items: {$ref: "#/components/schemas/DayValues"}}
        capacity: {type: string}
        equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        options: {type: array, items: {type: string}, description: Taken on each plan that offers them.}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100}
        facts: {$ref: "#/components/schemas/Facts"}
        voltage: {type: string, pattern: "^(low|high|extra-high)$", description: "Only plans of this voltage are ranked. Default: the current plan's, or low. At high voltage, powerFactor is required."}
        rates: {$ref: "#/components/schemas/NegotiatedRates", description: Those of the current plan.}
        readOnFirst: {type: boolean}
        current: {type: string, description: "The plan that savings are measured from. Default: the dearest."}
        readingDay: {type: integer, format: int32, minimum: 1, maximum: 31, default: 1}
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
        versionsOn: {type: string, format: date, description: Price every month at this day's tariff versions.}
      additionalProperties: false
    Ranking:
      type: object
      required: [area, months, skippedMonths, plans, leftOut, warnings]
      properties:
        area: {type: string}
        versionsOn: {type: string, format: date}
        baseline: {type: string}
        months: {type: array, items: {$ref: "#/components/schemas/ComparedMonth"}}
        skippedMonths: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        plans: {type: array, items: {$ref: "#/components/schemas/RankedPlan"}}
        leftOut: {type: array, items: {$ref: "#/components/schemas/LeftOutPlan"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    ComparedMonth:
      type: object
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        from: {type: string, format: date}
        to: {type: string, format: date}
    RankedPlan:
      type: object
      required: [rank, plan, name, total, saving, provisos, months]
      properties:
        rank: {type: integer, format: int32}
        plan: {type: string}
        name: {type: string}
        total: {type: integer, format: int64}
        saving: {type: integer, format: int64}
        provisos: {type: array, items: {type: string}}
        months: {type: array, items: {$ref: "#/components/schemas/RankedMonth"}}
    RankedMonth:
      type: object
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        kwh: {type: integer, format: int64}
        total: {type: integer, format: int64}
        versions: {type: array, items: {type: string, format: date}}
        warnings: {type: array, items: {type: string}}
    LeftOutPlan:
      type: object
      required: [plan, name, reasons]
      properties:
        plan: {type: string}
        name: {type: string}
        reasons: {type: array, items: {$ref: "#/components/schemas/Fault"}}
