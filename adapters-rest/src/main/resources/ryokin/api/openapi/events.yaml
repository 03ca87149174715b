# The feed of events.
tags:
  - {name: Events, description: "What has happened, as a feed or by webhook."}
paths:
  /v1/events:
    get:
      tags: [Events]
      summary: "Follow what happens, in order of commit"
      operationId: getEvents
      x-roles: [admin, back-office, auditor]
      parameters:
        - name: type
          in: query
          description: "Repeat it, or put commas between values. Default: bill.issued, bill.superseded and bill.cancelled."
          schema: {type: array, items: {$ref: "#/components/schemas/EventPattern"}}
        - {$ref: "#/components/parameters/cursor"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/EventFeed"}}}
components:
  schemas:
    EventPattern:
      type: string
      description: "A type of event, a family, or * for all. A family and * take in the types of later releases too."
      pattern: "^(\\*|(contract|account|bill|payment|refund|adjustment|move|recovery|interest|debit|invoice|run|job)\\.\\*|contract\\.created|contract\\.imported|contracts\\.imported|contract\\.changed|contract\\.corrected|contract\\.held|contract\\.released|contracts\\.corrected|contract\\.placed|contracts\\.placed|account\\.opened|account\\.corrected|account\\.name-changed|account\\.erased|accounts\\.imported|bill\\.issued|bill\\.superseded|bill\\.cancelled|bill\\.set-aside|bill\\.held|bill\\.released|payment\\.recorded|payment\\.reversed|refund\\.recorded|refund\\.reversed|adjustment\\.recorded|adjustment\\.reversed|move\\.recorded|move\\.reversed|recovery\\.posted|interest\\.posted|debit\\.requested|debit\\.cancelled|debit\\.settled|debit\\.failed|debit\\.withdrawn|invoice\\.issued|run\\.ended|job\\.ended)$"
    EventFeed:
      type: object
      required: [items, nextCursor, more]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Event"}}
        nextCursor: {type: string, description: "Always present. Keep it, and ask again from it."}
        more: {type: boolean, description: "Whether more entries are already waiting."}
    Event:
      x-default-types: [bill.issued, bill.superseded, bill.cancelled]
      oneOf:
        - {$ref: "#/components/schemas/ContractCreatedEvent"}
        - {$ref: "#/components/schemas/ContractImportedEvent"}
        - {$ref: "#/components/schemas/ContractsImportedEvent"}
        - {$ref: "#/components/schemas/ContractChangedEvent"}
        - {$ref: "#/components/schemas/ContractCorrectedEvent"}
        - {$ref: "#/components/schemas/ContractHeldEvent"}
        - {$ref: "#/components/schemas/ContractReleasedEvent"}
        - {$ref: "#/components/schemas/ContractsCorrectedEvent"}
        - {$ref: "#/components/schemas/ContractPlacedEvent"}
        - {$ref: "#/components/schemas/ContractsPlacedEvent"}
        - {$ref: "#/components/schemas/AccountOpenedEvent"}
        - {$ref: "#/components/schemas/AccountCorrectedEvent"}
        - {$ref: "#/components/schemas/AccountNameChangedEvent"}
        - {$ref: "#/components/schemas/AccountErasedEvent"}
        - {$ref: "#/components/schemas/AccountsImportedEvent"}
        - {$ref: "#/components/schemas/BillIssuedEvent"}
        - {$ref: "#/components/schemas/BillSupersededEvent"}
        - {$ref: "#/components/schemas/BillCancelledEvent"}
        - {$ref: "#/components/schemas/BillSetAsideEvent"}
        - {$ref: "#/components/schemas/BillHeldEvent"}
        - {$ref: "#/components/schemas/BillReleasedEvent"}
        - {$ref: "#/components/schemas/PaymentRecordedEvent"}
        - {$ref: "#/components/schemas/PaymentReversedEvent"}
        - {$ref: "#/components/schemas/RefundRecordedEvent"}
        - {$ref: "#/components/schemas/RefundReversedEvent"}
        - {$ref: "#/components/schemas/AdjustmentRecordedEvent"}
        - {$ref: "#/components/schemas/AdjustmentReversedEvent"}
        - {$ref: "#/components/schemas/MoveRecordedEvent"}
        - {$ref: "#/components/schemas/MoveReversedEvent"}
        - {$ref: "#/components/schemas/RecoveryPostedEvent"}
        - {$ref: "#/components/schemas/InterestPostedEvent"}
        - {$ref: "#/components/schemas/DebitRequestedEvent"}
        - {$ref: "#/components/schemas/DebitCancelledEvent"}
        - {$ref: "#/components/schemas/DebitSettledEvent"}
        - {$ref: "#/components/schemas/DebitFailedEvent"}
        - {$ref: "#/components/schemas/DebitWithdrawnEvent"}
        - {$ref: "#/components/schemas/InvoiceIssuedEvent"}
        - {$ref: "#/components/schemas/RunEndedEvent"}
        - {$ref: "#/components/schemas/JobEndedEvent"}
      discriminator:
        propertyName: type
        mapping:
          contract.created: "#/components/schemas/ContractCreatedEvent"
          contract.imported: "#/components/schemas/ContractImportedEvent"
          contracts.imported: "#/components/schemas/ContractsImportedEvent"
          contract.changed: "#/components/schemas/ContractChangedEvent"
          contract.corrected: "#/components/schemas/ContractCorrectedEvent"
          contract.held: "#/components/schemas/ContractHeldEvent"
          contract.released: "#/components/schemas/ContractReleasedEvent"
          contracts.corrected: "#/components/schemas/ContractsCorrectedEvent"
          contract.placed: "#/components/schemas/ContractPlacedEvent"
          contracts.placed: "#/components/schemas/ContractsPlacedEvent"
          account.opened: "#/components/schemas/AccountOpenedEvent"
          account.corrected: "#/components/schemas/AccountCorrectedEvent"
          account.name-changed: "#/components/schemas/AccountNameChangedEvent"
          account.erased: "#/components/schemas/AccountErasedEvent"
          accounts.imported: "#/components/schemas/AccountsImportedEvent"
          bill.issued: "#/components/schemas/BillIssuedEvent"
          bill.superseded: "#/components/schemas/BillSupersededEvent"
          bill.cancelled: "#/components/schemas/BillCancelledEvent"
          bill.set-aside: "#/components/schemas/BillSetAsideEvent"
          bill.held: "#/components/schemas/BillHeldEvent"
          bill.released: "#/components/schemas/BillReleasedEvent"
          payment.recorded: "#/components/schemas/PaymentRecordedEvent"
          payment.reversed: "#/components/schemas/PaymentReversedEvent"
          refund.recorded: "#/components/schemas/RefundRecordedEvent"
          refund.reversed: "#/components/schemas/RefundReversedEvent"
          adjustment.recorded: "#/components/schemas/AdjustmentRecordedEvent"
          adjustment.reversed: "#/components/schemas/AdjustmentReversedEvent"
          move.recorded: "#/components/schemas/MoveRecordedEvent"
          move.reversed: "#/components/schemas/MoveReversedEvent"
          recovery.posted: "#/components/schemas/RecoveryPostedEvent"
          interest.posted: "#/components/schemas/InterestPostedEvent"
          debit.requested: "#/components/schemas/DebitRequestedEvent"
          debit.cancelled: "#/components/schemas/DebitCancelledEvent"
          debit.settled: "#/components/schemas/DebitSettledEvent"
          debit.failed: "#/components/schemas/DebitFailedEvent"
          debit.withdrawn: "#/components/schemas/DebitWithdrawnEvent"
          invoice.issued: "#/components/schemas/InvoiceIssuedEvent"
          run.ended: "#/components/schemas/RunEndedEvent"
          job.ended: "#/components/schemas/JobEndedEvent"
    ContractCreatedEvent:
      type: object
      description: "A contract was signed."
      required: &always [type, id, sequence, at, timestamp, data]
      properties:
        type: {type: string, enum: [contract.created]}
        data: {$ref: "#/components/schemas/ContractRevisedData"}
        <<: &envelope
          id: {type: string, description: The same however often it is sent.}
          sequence: {type: integer, format: int64, description: Rises in order of commit. It has gaps.}
          at: {type: string, format: date-time}
          timestamp: {type: string, format: date-time, description: "The same as at, under Standard Webhooks' name."}
    ContractImportedEvent:
      type: object
      description: "One running contract was taken over."
      required: *always
      properties:
        type: {type: string, enum: [contract.imported]}
        data: {$ref: "#/components/schemas/ContractRevisedData"}
        <<: *envelope
    ContractsImportedEvent:
      type: object
      description: "A file of running contracts was taken over."
      required: *always
      properties:
        type: {type: string, enum: [contracts.imported]}
        data: {$ref: "#/components/schemas/ContractsImportedData"}
        <<: *envelope
    ContractChangedEvent:
      type: object
      description: "A change was recorded, a move-out included."
      required: *always
      properties:
        type: {type: string, enum: [contract.changed]}
        data: {$ref: "#/components/schemas/ContractRevisedData"}
        <<: *envelope
    ContractCorrectedEvent:
      type: object
      description: "A contract was given anew."
      required: *always
      properties:
        type: {type: string, enum: [contract.corrected]}
        data: {$ref: "#/components/schemas/ContractRevisedData"}
        <<: *envelope
    ContractHeldEvent:
      type: object
      description: "A clerk put billing on hold."
      required: *always
      properties:
        type: {type: string, enum: [contract.held]}
        data: {$ref: "#/components/schemas/ContractHoldData"}
        <<: *envelope
    ContractReleasedEvent:
      type: object
      description: "A clerk ended the hold."
      required: *always
      properties:
        type: {type: string, enum: [contract.released]}
        data: {$ref: "#/components/schemas/ContractHoldData"}
        <<: *envelope
    ContractsCorrectedEvent:
      type: object
      description: "A file gave many contracts another name, account or site."
      required: *always
      properties:
        type: {type: string, enum: [contracts.corrected]}
        data: {$ref: "#/components/schemas/ContractsCorrectedData"}
        <<: *envelope
    ContractPlacedEvent:
      type: object
      description: "A contract was put in an account, or its site changed."
      required: *always
      properties:
        type: {type: string, enum: [contract.placed]}
        data: {$ref: "#/components/schemas/ContractPlacedData"}
        <<: *envelope
    ContractsPlacedEvent:
      type: object
      description: "A file put contracts in accounts, or gave them sites."
      required: *always
      properties:
        type: {type: string, enum: [contracts.placed]}
        data: {$ref: "#/components/schemas/ContractsPlacedData"}
        <<: *envelope
    AccountOpenedEvent:
      type: object
      description: "An account was opened."
      required: *always
      properties:
        type: {type: string, enum: [account.opened]}
        data: {$ref: "#/components/schemas/AccountRevisedData"}
        <<: *envelope
    AccountCorrectedEvent:
      type: object
      description: "An account's details were given anew, or a misspelling corrected."
      required: *always
      properties:
        type: {type: string, enum: [account.corrected]}
        data: {$ref: "#/components/schemas/AccountRevisedData"}
        <<: *envelope
    AccountNameChangedEvent:
      type: object
      description: "A change of name was recorded."
      required: *always
      properties:
        type: {type: string, enum: [account.name-changed]}
        data: {$ref: "#/components/schemas/AccountRevisedData"}
        <<: *envelope
    AccountErasedEvent:
      type: object
      description: "Contact and bank details were erased. Erase your own copies too."
      required: *always
      properties:
        type: {type: string, enum: [account.erased]}
        data: {$ref: "#/components/schemas/AccountRevisedData"}
        <<: *envelope
    AccountsImportedEvent:
      type: object
      description: "A file added or updated accounts."
      required: *always
      properties:
        type: {type: string, enum: [accounts.imported]}
        data: {$ref: "#/components/schemas/AccountsImportedData"}
        <<: *envelope
    BillIssuedEvent:
      type: object
      description: "A first bill or a correction was issued."
      required: *always
      properties:
        type: {type: string, enum: [bill.issued]}
        data: {$ref: "#/components/schemas/BillIssuedData"}
        <<: *envelope
    BillSupersededEvent:
      type: object
      description: "A bill was replaced."
      required: *always
      properties:
        type: {type: string, enum: [bill.superseded]}
        data: {$ref: "#/components/schemas/BillSupersededData"}
        <<: *envelope
    BillCancelledEvent:
      type: object
      description: "A cancellation was issued."
      required: *always
      properties:
        type: {type: string, enum: [bill.cancelled]}
        data: {$ref: "#/components/schemas/BillIssuedData"}
        <<: *envelope
    BillSetAsideEvent:
      type: object
      description: "No bill can be made for a month."
      required: *always
      properties:
        type: {type: string, enum: [bill.set-aside]}
        data: {$ref: "#/components/schemas/BillPendingData"}
        <<: *envelope
    BillHeldEvent:
      type: object
      description: "A bill waits for release."
      required: *always
      properties:
        type: {type: string, enum: [bill.held]}
        data: {$ref: "#/components/schemas/BillPendingData"}
        <<: *envelope
    BillReleasedEvent:
      type: object
      description: "An implausible bill was approved, and issued."
      required: *always
      properties:
        type: {type: string, enum: [bill.released]}
        data: {$ref: "#/components/schemas/BillReleasedData"}
        <<: *envelope
    PaymentRecordedEvent:
      type: object
      description: "Money came in."
      required: *always
      properties:
        type: {type: string, enum: [payment.recorded]}
        data: {$ref: "#/components/schemas/LedgerEntryData"}
        <<: *envelope
    PaymentReversedEvent:
      type: object
      description: "A payment was taken back."
      required: *always
      properties:
        type: {type: string, enum: [payment.reversed]}
        data: {$ref: "#/components/schemas/LedgerEntryData"}
        <<: *envelope
    RefundRecordedEvent:
      type: object
      description: "Credit was paid back."
      required: *always
      properties:
        type: {type: string, enum: [refund.recorded]}
        data: {$ref: "#/components/schemas/LedgerEntryData"}
        <<: *envelope
    RefundReversedEvent:
      type: object
      description: "A refund was undone."
      required: *always
      properties:
        type: {type: string, enum: [refund.reversed]}
        data: {$ref: "#/components/schemas/LedgerEntryData"}
        <<: *envelope
    AdjustmentRecordedEvent:
      type: object
      description: "An opening balance, fee, credit, waiver or write-off was recorded."
      required: *always
      properties:
        type: {type: string, enum: [adjustment.recorded]}
        data: {$ref: "#/components/schemas/AdjustmentData"}
        <<: *envelope
    AdjustmentReversedEvent:
      type: object
      description: "An adjustment was undone."
      required: *always
      properties:
        type: {type: string, enum: [adjustment.reversed]}
        data: {$ref: "#/components/schemas/AdjustmentData"}
        <<: *envelope
    MoveRecordedEvent:
      type: object
      description: "Credit left, or reached, a contract. Each end has an event."
      required: *always
      properties:
        type: {type: string, enum: [move.recorded]}
        data: {$ref: "#/components/schemas/MoveData"}
        <<: *envelope
    MoveReversedEvent:
      type: object
      description: "One end of a move was undone."
      required: *always
      properties:
        type: {type: string, enum: [move.reversed]}
        data: {$ref: "#/components/schemas/MoveData"}
        <<: *envelope
    RecoveryPostedEvent:
      type: object
      description: "Money came for a debt that was written off, or was taken back if the amount is negative."
      required: *always
      properties:
        type: {type: string, enum: [recovery.posted]}
        data: {$ref: "#/components/schemas/LedgerEntryData"}
        <<: *envelope
    InterestPostedEvent:
      type: object
      description: "Late interest was charged, or given back if the amount is negative."
      required: *always
      properties:
        type: {type: string, enum: [interest.posted]}
        data: {$ref: "#/components/schemas/LedgerEntryData"}
        <<: *envelope
    DebitRequestedEvent:
      type: object
      description: "A debit request was made."
      required: *always
      properties:
        type: {type: string, enum: [debit.requested]}
        data: {$ref: "#/components/schemas/DebitRequestData"}
        <<: *envelope
    DebitCancelledEvent:
      type: object
      description: "A debit request was withdrawn."
      required: *always
      properties:
        type: {type: string, enum: [debit.cancelled]}
        data: {$ref: "#/components/schemas/DebitRequestData"}
        <<: *envelope
    DebitSettledEvent:
      type: object
      description: "The bank's result was taken in."
      required: *always
      properties:
        type: {type: string, enum: [debit.settled]}
        data: {$ref: "#/components/schemas/DebitRequestData"}
        <<: *envelope
    DebitFailedEvent:
      type: object
      description: "One debit was not collected."
      required: *always
      properties:
        type: {type: string, enum: [debit.failed]}
        data: {$ref: "#/components/schemas/DebitFailedData"}
        <<: *envelope
    DebitWithdrawnEvent:
      type: object
      description: "A clerk withdrew one debit."
      required: *always
      properties:
        type: {type: string, enum: [debit.withdrawn]}
        data: {$ref: "#/components/schemas/DebitWithdrawnData"}
        <<: *envelope
    InvoiceIssuedEvent:
      type: object
      description: "An invoice was issued, perhaps in place of another."
      required: *always
      properties:
        type: {type: string, enum: [invoice.issued]}
        data: {$ref: "#/components/schemas/InvoiceIssuedData"}
        <<: *envelope
    RunEndedEvent:
      type: object
      description: "A run that was not a dry run ended."
      required: *always
      properties:
        type: {type: string, enum: [run.ended]}
        data: {$ref: "#/components/schemas/RunEndedData"}
        <<: *envelope
    JobEndedEvent:
      type: object
      description: "A job ended."
      required: *always
      properties:
        type: {type: string, enum: [job.ended]}
        data: {$ref: "#/components/schemas/JobEndedData"}
        <<: *envelope
    ContractRevisedData:
      type: object
      required: [contractId, revision]
      properties:
        contractId: {type: string}
        revision: {type: integer, format: int64}
    ContractsImportedData:
      type: object
      required: [source, contractsNew]
      properties:
        source: {type: string, description: "The file's name."}
        contractsNew: {type: integer, format: int64}
    ContractsCorrectedData:
      type: object
      required: [contractsCorrected]
      properties:
        contractsCorrected: {type: integer, format: int64}
    ContractPlacedData:
      type: object
      required: [contractId, accountId, revision]
      properties:
        contractId: {type: string}
        accountId: {type: string}
        revision: {type: integer, format: int32, description: "The contract's."}
    ContractsPlacedData:
      type: object
      required: [contractsPlaced]
      properties:
        contractsPlaced: {type: integer, format: int64}
    AccountRevisedData:
      type: object
      required: [accountId, revision]
      properties:
        accountId: {type: string}
        revision: {type: integer, format: int32}
        day: {type: string, format: date, description: The first day of a changed name.}
    AccountsImportedData:
      type: object
      required: [source, accountsNew, accountsUpdated]
      properties:
        source: {type: string, description: "The file's name."}
        accountsNew: {type: integer, format: int64}
        accountsUpdated: {type: integer, format: int64}
    ContractHoldData:
      type: object
      required: [contractId, reason]
      properties:
        contractId: {type: string}
        reason: {type: string}
    BillIssuedData:
      type: object
      required: [bill, contractId, billMonth, total, difference, hash]
      properties:
        bill: {type: integer, format: int64}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        total: {type: integer, format: int64}
        difference: {type: integer, format: int64, description: "What it adds to its month."}
        supersedes: {type: integer, format: int64}
        hash: {type: string}
        correctedByRelease: {type: string}
    BillSupersededData:
      type: object
      required: [bill, contractId, billMonth, supersededBy]
      properties:
        bill: {type: integer, format: int64}
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        supersededBy: {type: integer, format: int64}
    BillPendingData:
      type: object
      required: [contractId, billMonth, code]
      properties:
        contractId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        code: {type: string, description: "Why, as on the pending list."}
        total: {type: integer, format: int64, description: "Of a bill that is held."}
    BillReleasedData:
      type: object
      required: [contractId, bill, reason]
      properties:
        billMonth: {$ref: "#/components/schemas/Month"}
        contractId: {type: string}
        bill: {type: integer, format: int64}
        reason: {type: string}
    AdjustmentData:
      type: object
      required: [contractId, entry, kind, day, amount, reason]
      properties:
        contractId: {type: string}
        entry: {type: integer, format: int64, description: "The id of the ledger's entry."}
        billMonth: {$ref: "#/components/schemas/Month"}
        day: {type: string, format: date}
        amount: {type: integer, format: int64, description: "What it adds to the balance, in yen."}
        reference: {type: string}
        reverses: {type: integer, format: int64, description: "The entry that a reversal undoes."}
        kind: {$ref: "#/components/schemas/AdjustmentKind"}
        taxExempt: {type: boolean, description: "Only there when true, and not on a reversal."}
        soldOn: {type: string, format: date}
        reason: {type: string}
    MoveData:
      type: object
      required: [contractId, entry, day, amount]
      properties:
        contractId: {type: string}
        entry: {type: integer, format: int64, description: "The id of the ledger's entry."}
        billMonth: {$ref: "#/components/schemas/Month"}
        day: {type: string, format: date}
        amount: {type: integer, format: int64, description: "What it adds to the balance, in yen."}
        reference: {type: string}
        reverses: {type: integer, format: int64, description: "The entry that a reversal undoes."}
        otherContract: {type: string, description: "Not on a reversal."}
    LedgerEntryData:
      type: object
      required: [contractId, entry, day, amount]
      properties:
        contractId: {type: string}
        entry: {type: integer, format: int64, description: "The id of the ledger's entry."}
        billMonth: {$ref: "#/components/schemas/Month"}
        day: {type: string, format: date}
        amount: {type: integer, format: int64, description: "Yen. Only interest and recoveries can be negative."}
        reference: {type: string}
        reverses: {type: integer, format: int64, description: "The payment or refund that a reversal takes back."}
    DebitRequestData:
      type: object
      required: [request, billMonth, debitDate, items, amount]
      properties:
        request: {type: integer, format: int64}
        billMonth: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        items: {type: integer, format: int64}
        amount: {type: integer, format: int64, description: "What was asked for, in yen."}
    DebitWithdrawnData:
      type: object
      required: [contractId, request, bill, billMonth, debitDate, amount]
      properties:
        contractId: {type: string}
        request: {type: integer, format: int64}
        bill: {type: integer, format: int64}
        billMonth: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        amount: {type: integer, format: int64}
    DebitFailedData:
      type: object
      required: [contractId, request, bill, billMonth, debitDate, amount, result]
      properties:
        contractId: {type: string}
        request: {type: integer, format: int64}
        bill: {type: integer, format: int64}
        billMonth: {$ref: "#/components/schemas/Month"}
        debitDate: {type: string, format: date}
        amount: {type: integer, format: int64}
        result: {type: string, enum: [insufficient-funds, no-account, stopped-by-payer, no-mandate, stopped-by-collector, other]}
    RunEndedData:
      type: object
      description: "Its counts are those of the chunks that were done when it ended."
      required: [run, status, issued, superseded, cancelled, setAside, held, yen]
      properties:
        run: {type: integer, format: int64}
        status: {type: string, enum: [finished, failed, interrupted]}
        month: {$ref: "#/components/schemas/Month"}
        readingDate: {type: string, format: date}
        issued: {type: integer, format: int64}
        superseded: {type: integer, format: int64}
        cancelled: {type: integer, format: int64}
        setAside: {type: integer, format: int64}
        held: {type: integer, format: int64}
        yen: {type: integer, format: int64}
    InvoiceIssuedData:
      type: object
      required: [invoice, accountId, billMonth, total]
      properties:
        invoice: {type: integer, format: int64}
        accountId: {type: string}
        billMonth: {$ref: "#/components/schemas/Month"}
        total: {type: integer, format: int64}
        replaces: {type: integer, format: int64}
    JobEndedData:
      type: object
      required: [job, kind, status]
      properties:
        job: {type: integer, format: int64}
        kind: {type: string}
        status: {type: string, enum: [finished, failed, cancelled]}
