# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: general-terms
id: high-voltage
# The day of the terms that these extend, not that of any document.
effective: 2023-06-01
name: {ja: 高圧・特別高圧の一般的な約款, en: Common high-voltage terms}

documents:
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

extends:
  id: low-voltage
  source:
    document: practice
    clause: {ja: 約款, en: general terms}
    status: assumed
    note:
      ja: 高圧の約款の全文は入手していないため、日割り・端数処理・延滞利息は低圧と同じとします。
      en: No full high-voltage terms are held, so proration, rounding and late interest are as at low voltage.
bill-month:
  source:
    document: practice
    clause: {ja: 料金月, en: bill month}
    status: assumed
    note:
      ja: 期間を締める検針日の月を料金月とします。繰上検針の契約では、使用した月を料金月とします。
      en: The bill month is that of the period's closing reading date. On a contract read on the 1st (繰上検針), it is the month of use.
due-date:
  rule: end-of-next-month
  days: 30
  source:
    document: practice
    clause: {ja: 支払期日, en: due date}
    status: assumed
    note:
      ja: 支払期日は料金月の翌月末日とし、銀行の休日なら前営業日とします。訂正による追加額は30日後とします。
      en: A bill is due at the end of the month after its bill month, moved back to a business day. What a correction adds is due in 30 days.
bank-holidays:
  days-of-week: [saturday, sunday]
  national: true
  dates: [12-31..01-03]
  source:
    document: practice
    clause: {ja: 支払期日, en: due date}
    status: assumed
    note:
      ja: 日曜日と銀行の休日は、支払期日としません。
      en: No bill is due on a Sunday or bank holiday.
