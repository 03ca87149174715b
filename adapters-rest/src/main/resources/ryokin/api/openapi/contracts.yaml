# Contracts and their changes.
paths:
  /v1/eligibility-checks:
    post:
      tags: [Contracts]
      summary: Check a contract without making it
      operationId: postEligibilityChecks
      x-roles: [admin, back-office, migration, auditor]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EligibilityRequest"}
            example:
              id: C-9001
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009001"
              start: "2024-12-09"
              readingDay: 10
              terms:
                - plan: echiten-home
                  capacity: "40A"
                  facts:
                    lighting-use: true
                    gas-contract: true
                    gas-same-premises: true
                    gas-same-name: true
                    gas-same-payment: true
      responses:
        "200":
          description: Done.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Eligibility"}
              example: {eligible: true, problems: [], warnings: []}
  /v1/contracts:
    post:
      tags: [Contracts]
      summary: Make a contract
      operationId: postContracts
      description: A refusal lists every failed rule with its clause.
      x-roles: [admin, back-office]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractRequest"}
            example:
              id: C-9001
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009001"
              start: "2024-12-09"
              readingDay: 10
              terms:
                - plan: echiten-home
                  capacity: "40A"
                  facts:
                    lighting-use: true
                    gas-contract: true
                    gas-same-premises: true
                    gas-same-name: true
                    gas-same-payment: true
      responses:
        "201":
          description: Created.
          headers: {Location: {$ref: "#/components/headers/Location"}, ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
  /v1/running-contracts:
    post:
      tags: [Contracts]
      summary: Take over a contract that is already running
      operationId: postRunningContracts
      description: Only what cannot be billed is refused.
      x-roles: [admin, migration]
      parameters:
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractRequest"}
            example:
              id: C-9002
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009002"
              start: "2024-12-09"
              readingDay: 10
              terms: [{plan: echiten-home, capacity: "40A"}]
      responses:
        "201":
          description: Created.
          headers: {Location: {$ref: "#/components/headers/Location"}, ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
  /v1/contracts/{id}:
    get:
      tags: [Contracts]
      summary: One contract, with its revision as ETag
      operationId: getContractsById
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/StoredContract"}
              example:
                id: C-1
                customerName: "見本 花子"
                supplyPoint: "0200000000000000009001"
                start: "2024-12-09"
                readingDay: 10
                terms:
                  - from: "2024-12-09"
                    plan: echiten-home
                    capacity: "40A"
                    equipment: []
                    options: []
                    facts: {lighting-use: true, gas-contract: true}
                revision: 1
    put:
      tags: [Contracts]
      summary: Correct a contract by giving it anew
      operationId: putContractsById
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ContractCorrection"}
            example:
              customerName: "見本 花子"
              supplyPoint: "0200000000000000009001"
              start: "2024-12-09"
              readingDay: 10
              terms:
                - plan: echiten-home
                  capacity: "40A"
                  facts:
                    lighting-use: true
                    gas-contract: true
                    gas-same-premises: true
                    gas-same-name: true
                    gas-same-payment: true
              reason: The start was keyed wrongly
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
  /v1/contracts/{id}/changes:
    post:
      tags: [Contracts]
      summary: Change a contract from a day
      operationId: postContractsByIdChanges
      x-roles: [admin, back-office]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/ifMatch"}
        - {$ref: "#/components/parameters/idempotencyKey"}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Change"}
            example:
              type: capacity
              "on": "2026-06-15"
              capacity: "60A"
              reason: The customer asked
              overrides: {capacity-lock: Medical equipment was installed}
      responses:
        "200":
          description: Done.
          headers: {ETag: {$ref: "#/components/headers/ETag"}}
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredContract"}}}
  /v1/contracts/{id}/revisions:
    get:
      tags: [Contracts]
      summary: Every revision, with who, when and why
      operationId: getContractsByIdRevisions
      x-roles: [admin, back-office, migration, auditor]
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}, example: D-0001}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/ContractRevisionPage"}}}
  /v1/unmet-conditions:
    get:
      tags: [Contracts]
      summary: Contracts that no longer meet a condition of their plan
      operationId: getUnmetConditions
      description: One item for each condition. The limit counts contracts.
      x-roles: [admin, back-office, auditor]
      parameters:
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/UnmetConditionPage"}}}
components:
  schemas:
    Contract:
      allOf:
        - {$ref: "#/components/schemas/ContractFields"}
        - type: object
          required: [id]
          properties:
            id: {type: string}
    ContractFields:
      type: object
      required: [customerName, supplyPoint, start, terms]
      properties:
        customerName: {type: string, minLength: 1, maxLength: 200}
        supplyPoint: {$ref: "#/components/schemas/SupplyPoint"}
        accountId: {type: string, description: "The account that pays. A new contract without it is its own, and a correction without it leaves it as it was."}
        siteAddress: {type: string, maxLength: 300, description: "The place supplied (需要場所). A correction without it leaves it as it was, and empty text removes it."}
        start: {type: string, format: date}
        end: {type: string, format: date, description: The first day not supplied.}
        includeEndDay: {type: boolean}
        firstBillMonth: {$ref: "#/components/schemas/Month", description: Earlier months are not billed here.}
        readingDay: {type: integer, format: int32, minimum: 1, maximum: 31}
        readingDays:
          type: object
          additionalProperties: {type: integer, format: int32, minimum: 1, maximum: 31}
          description: A usual reading day from a bill month on.
          propertyNames: {$ref: "#/components/schemas/Month"}
        readingDates:
          type: object
          additionalProperties: {type: string, format: date}
          description: The reading date of particular bill months.
          propertyNames: {$ref: "#/components/schemas/Month"}
        readOnFirst: {type: boolean, description: "繰上検針, at high voltage only: 1 May to 1 June is the bill month of May. readingDay must be 1."}
        scheduleCode: {type: string, description: The grid operator's code for the meter's reading dates.}
        dueRule: {type: string, description: "Replaces the general terms' rule for due dates: 30-days, end-of-next-month or day-25-of-next-month:forward."}
        earlierDemand: {$ref: "#/components/schemas/EarlierDemand"}
        terms: {type: array, minItems: 1, items: {$ref: "#/components/schemas/ContractTerms"}}
        levyRelief: {type: array, items: {$ref: "#/components/schemas/LevyRelief"}}
      description: What a contract has beside its id. It needs readingDay, readingDays, or the readingDates of two months or more.
      not:
        properties:
          readingDay: false
          readingDays: {maxProperties: 0}
          readingDates: {maxProperties: 1}
    ContractRequest:
      allOf:
        - {$ref: "#/components/schemas/ContractFields"}
        - type: object
          required: [id]
          properties:
            id: {$ref: "#/components/schemas/Id"}
            reason: {$ref: "#/components/schemas/Reason"}
            overrides: {$ref: "#/components/schemas/Overrides"}
      unevaluatedProperties: false
    EligibilityRequest:
      allOf:
        - {$ref: "#/components/schemas/ContractFields"}
        - type: object
          properties:
            id: {type: string}
            reason: {$ref: "#/components/schemas/Reason"}
            overrides: {$ref: "#/components/schemas/Overrides"}
      unevaluatedProperties: false
    ContractCorrection:
      allOf:
        - {$ref: "#/components/schemas/ContractFields"}
        - type: object
          required: [reason]
          properties:
            id: {type: string, description: "If given, that of the path."}
            reason: {$ref: "#/components/schemas/Reason"}
            overrides: {$ref: "#/components/schemas/Overrides"}
            revision: {type: integer, format: int32, description: "Ignored, so that an answer can be sent back."}
            warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}, description: Ignored too.}
            changedAt: {type: string, format: date-time, description: Ignored too.}
      unevaluatedProperties: false
    Overrides:
      type: object
      description: For each overridable rule to set aside, the reason.
      additionalProperties: {$ref: "#/components/schemas/Reason"}
    ContractTerms:
      type: object
      description: Complete, from its day to the next entry. The first may leave from out.
      required: [plan]
      properties:
        from: {type: string, format: date}
        plan: {type: string}
        capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
        equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        options: {type: array, items: {type: string}}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100}
        rates: {$ref: "#/components/schemas/NegotiatedRates"}
        standby: {$ref: "#/components/schemas/Standby"}
        awaitingConfirmation: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        facts: {$ref: "#/components/schemas/Facts"}
      additionalProperties: false
    NegotiatedRates:
      type: object
      description: Yen by rate id, in the unit of the plan's own rate, which each replaces. An id that the plan does not name is refused.
      additionalProperties: {$ref: "#/components/schemas/DecimalInput"}
    Standby:
      type: object
      description: Whole kW of standby supply (予備線, 予備電源), by the plan's id for each kind.
      additionalProperties: {$ref: "#/components/schemas/DecimalInput"}
    EarlierDemand:
      type: object
      description: The greatest demand in kW, for bill months whose readings another system holds.
      additionalProperties: {$ref: "#/components/schemas/DecimalInput"}
      propertyNames: {$ref: "#/components/schemas/Month"}
    Equipment:
      type: object
      required: [kind]
      properties:
        kind:
          type: string
          enum: [heat-pump-heater, other-heater, heat-pump-road-heater, other-road-heater, heat-pump-water-heater, storage-heater, roof-heater, air-conditioner]
        inputKva: {$ref: "#/components/schemas/DecimalInput"}
        volts: {type: integer, format: int32, enum: [100, 200]}
      additionalProperties: false
    Facts:
      type: object
      description: Yes-or-no facts by the names that a plan's conditions give them, and three with fixed meanings.
      properties:
        power-contract-kw: {$ref: "#/components/schemas/DecimalInput"}
        previous-capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
        capacity-from-loads: {type: boolean}
      additionalProperties: {$ref: "#/components/schemas/FactValue"}
      patternProperties: {"^(?!(power-contract-kw|previous-capacity)$)": {type: boolean}}
    FactValue:
      description: The value of any fact, for languages that type a map's values as one.
      oneOf:
        - {type: boolean}
        - {type: string}
        - {type: number}
    LevyRelief:
      type: object
      required: [from, through, ratio]
      properties:
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
        ratio: {$ref: "#/components/schemas/DecimalInput"}
      additionalProperties: false
    Eligibility:
      type: object
      required: [eligible, problems, warnings]
      properties:
        eligible: {type: boolean}
        problems: {type: array, items: {$ref: "#/components/schemas/Fault"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    StoredContract:
      allOf:
        - {$ref: "#/components/schemas/Contract"}
        - type: object
          required: [revision]
          properties:
            revision: {type: integer, format: int32}
            changedAt: {type: string, format: date-time, description: "When this revision was committed. Only in a list asked for with `changedSince`."}
            warnings: {type: array, items: {$ref: "#/components/schemas/Fault"}}
    Change:
      oneOf:
        - {$ref: "#/components/schemas/PlanChange"}
        - {$ref: "#/components/schemas/CapacityChange"}
        - {$ref: "#/components/schemas/EquipmentReport"}
        - {$ref: "#/components/schemas/EquipmentConfirmation"}
        - {$ref: "#/components/schemas/OptionsChange"}
        - {$ref: "#/components/schemas/FactsChange"}
        - {$ref: "#/components/schemas/LevyReliefChange"}
        - {$ref: "#/components/schemas/ReadingScheduleChange"}
        - {$ref: "#/components/schemas/ContractEnd"}
        - {$ref: "#/components/schemas/RatesChange"}
        - {$ref: "#/components/schemas/StandbyChange"}
        - {$ref: "#/components/schemas/EarlierDemandChange"}
        - {$ref: "#/components/schemas/ScheduleCodeChange"}
        - {$ref: "#/components/schemas/DueRuleChange"}
      discriminator:
        propertyName: type
        mapping:
          plan: "#/components/schemas/PlanChange"
          capacity: "#/components/schemas/CapacityChange"
          equipment-reported: "#/components/schemas/EquipmentReport"
          equipment-confirmed: "#/components/schemas/EquipmentConfirmation"
          options: "#/components/schemas/OptionsChange"
          facts: "#/components/schemas/FactsChange"
          levy-relief: "#/components/schemas/LevyReliefChange"
          reading-schedule: "#/components/schemas/ReadingScheduleChange"
          end: "#/components/schemas/ContractEnd"
          rates: "#/components/schemas/RatesChange"
          standby: "#/components/schemas/StandbyChange"
          earlier-demand: "#/components/schemas/EarlierDemandChange"
          schedule-code: "#/components/schemas/ScheduleCodeChange"
          due-rule: "#/components/schemas/DueRuleChange"
    PlanChange:
      type: object
      description: What is left out stays as it was, except options and rates, which belong to the old plan. The voltage cannot change.
      required: [type, "on", plan, reason]
      properties:
        type: {type: string, enum: [plan]}
        "on": {type: string, format: date}
        plan: {type: string}
        capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
        equipment:
          type: [array, "null"]
          items: {$ref: "#/components/schemas/Equipment"}
          description: An empty list removes them all. Null keeps them.
        options: {type: array, items: {type: string}}
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100}
        rates: {$ref: "#/components/schemas/NegotiatedRates"}
        standby:
          type: [object, "null"]
          additionalProperties: {$ref: "#/components/schemas/DecimalInput"}
          description: kW by kind of standby. An empty object removes them all. Null keeps them.
        facts: {$ref: "#/components/schemas/Facts"}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    CapacityChange:
      type: object
      description: Accepted on the day. Some plans defer it to the next reading date.
      required: [type, "on", capacity, reason]
      properties:
        type: {type: string, enum: [capacity]}
        "on": {type: string, format: date}
        capacity: {type: string, description: "40A, 8kVA, or a main breaker such as breaker:60A:1p3w."}
        fromLoads: {type: boolean}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    EquipmentReport:
      type: object
      description: All the equipment now in use.
      required: [type, "on", equipment, reason]
      properties:
        type: {type: string, enum: [equipment-reported]}
        "on": {type: string, format: date}
        replaced:
          type: array
          description: Those of the equipment that are new, though just like the items that they replace.
          items: {$ref: "#/components/schemas/Equipment"}
        equipment: {type: array, items: {$ref: "#/components/schemas/Equipment"}}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    EquipmentConfirmation:
      type: object
      description: Reported equipment counts from this day.
      required: [type, "on", reason]
      properties:
        type: {type: string, enum: [equipment-confirmed]}
        "on": {type: string, format: date}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    OptionsChange:
      type: object
      description: Give options, powerFactor or both. What is left out stays as it was.
      required: [type, "on", reason]
      properties:
        type: {type: string, enum: [options]}
        "on": {type: string, format: date}
        options:
          type: [array, "null"]
          items: {type: string}
          description: An empty list removes them all. Null keeps them.
        powerFactor: {type: integer, format: int32, minimum: 1, maximum: 100}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
      not:
        properties:
          options: {type: "null"}
          powerFactor: false
    FactsChange:
      type: object
      description: The facts in full.
      required: [type, "on", facts, reason]
      properties:
        type: {type: string, enum: [facts]}
        "on": {type: string, format: date}
        facts: {$ref: "#/components/schemas/Facts"}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    LevyReliefChange:
      type: object
      description: A ratio of 0 withdraws it.
      required: [type, from, through, ratio, reason]
      properties:
        type: {type: string, enum: [levy-relief]}
        from: {$ref: "#/components/schemas/Month"}
        through: {$ref: "#/components/schemas/Month"}
        ratio: {$ref: "#/components/schemas/DecimalInput"}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    ReadingScheduleChange:
      type: object
      description: Added to the schedule. Give readingDays, readingDates or both.
      required: [type, reason]
      properties:
        type: {type: string, enum: [reading-schedule]}
        readingDays:
          type: object
          additionalProperties: {type: integer, format: int32, minimum: 1, maximum: 31}
          description: A usual reading day from a bill month on.
          propertyNames: {$ref: "#/components/schemas/Month"}
        readingDates:
          type: object
          additionalProperties: {type: string, format: date}
          description: The reading date of particular bill months.
          propertyNames: {$ref: "#/components/schemas/Month"}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
      not:
        properties:
          readingDays: false
          readingDates: false
    RatesChange:
      type: object
      description: Give rates, withdraw or both. Rates that are not named stay as they were.
      required: [type, "on", reason]
      properties:
        type: {type: string, enum: [rates]}
        "on": {type: string, format: date}
        rates: {$ref: "#/components/schemas/NegotiatedRates"}
        withdraw: {type: array, items: {type: string}, description: The ids that go back to the plan's own rate.}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
      not:
        properties:
          rates: {maxProperties: 0}
          withdraw: {maxItems: 0}
    StandbyChange:
      type: object
      description: All the standby supply from the day. An empty object ends it. Rates may be set with it.
      required: [type, "on", standby, reason]
      properties:
        type: {type: string, enum: [standby]}
        "on": {type: string, format: date}
        standby: {$ref: "#/components/schemas/Standby"}
        rates: {$ref: "#/components/schemas/NegotiatedRates"}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    EarlierDemandChange:
      type: object
      description: Adds these months, or corrects them. Other months stay as they were.
      required: [type, earlierDemand, reason]
      properties:
        type: {type: string, enum: [earlier-demand]}
        earlierDemand: {$ref: "#/components/schemas/EarlierDemand"}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    ScheduleCodeChange:
      type: object
      description: Names the schedule code. Without one, it removes the code.
      required: [type, reason]
      properties:
        type: {type: string, enum: [schedule-code]}
        scheduleCode: {type: string}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    DueRuleChange:
      type: object
      description: For bills still to be issued. Without a rule, it goes back to the general terms'.
      required: [type, reason]
      properties:
        type: {type: string, enum: [due-rule]}
        dueRule: {type: string}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    ContractEnd:
      type: object
      description: "`on` is the first day not supplied."
      required: [type, "on", reason]
      properties:
        type: {type: string, enum: [end]}
        "on": {type: string, format: date}
        includeEndDay: {type: boolean}
        reason: {$ref: "#/components/schemas/Reason"}
        overrides: {$ref: "#/components/schemas/Overrides"}
      additionalProperties: false
    ContractRevisionPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/ContractRevision"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    ContractRevision:
      type: object
      required: [revision, at, actor, reason, overrides, contract]
      properties:
        revision: {type: integer, format: int32}
        at: {type: string, format: date-time}
        actor: {type: string}
        reason: {type: string}
        overrides: {type: object, additionalProperties: {type: string}}
        contract: {$ref: "#/components/schemas/Contract"}
    UnmetConditionPage:
      type: object
      required: [items, nextCursor]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/UnmetCondition"}}
        nextCursor: {type: [string, "null"], description: Null on the last page.}
    UnmetCondition:
      type: object
      required: [contractId, customerName, plan, rule, since, message]
      properties:
        contractId: {type: string}
        customerName: {type: string}
        plan: {type: string}
        rule: {type: string}
        since: {type: string, format: date}
        clause: {type: string}
        message: {type: string}
