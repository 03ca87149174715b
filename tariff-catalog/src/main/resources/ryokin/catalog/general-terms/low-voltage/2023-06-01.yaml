# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: general-terms
id: low-voltage
# The day of the oldest plan version that needs these, not that of any document.
effective: 2023-06-01
name: {ja: 低圧の一般的な約款, en: Common low-voltage terms}

documents:
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}
  leaflet:
    title: {ja: eタイム3プラス 案内（2023年6月1日実施単価）, en: e-Time 3 Plus leaflet (rates of 2023-06-01)}
  echiten:
    title: {ja: えちてん電気＋ガス ホームプラン 新旧対照表, en: Echiten Home Plan old-and-new table}

bill-month:
  source:
    document: practice
    clause: {ja: 料金月, en: bill month}
    status: assumed
    note:
      ja: 期間を締める検針日の月を料金月とします。
      en: The bill month is that of the period's closing reading date.
divisor:
  tolerance-days: 5
  source:
    document: practice
    clause: {ja: 日割計算, en: proration}
    status: assumed
    note:
      ja: 期間の日数が開始月の暦日数と5日を超えて違うときは暦日数で、それ以外は期間の日数で割ります。
      en: The divisor is the period's length, unless that is more than 5 days off its first month's, which is then used.
proration:
  rounding: none
  source:
    document: practice
    clause: {ja: 日割計算, en: proration}
    status: assumed
    note:
      ja: 月額は 日数 ÷ 除数 で日割りし、端数処理しません。
      en: A monthly amount is prorated as days ÷ divisor, and not rounded.
split-usage:
  source:
    document: practice
    clause: {ja: 使用電力量の算定, en: usage}
    status: assumed
    note:
      ja: 期間を分けるときの使用量は、端数処理した累計の差とします。
      en: In a split period, each part's usage is a difference of rounded running totals.
end-day:
  source:
    document: practice
    clause: {ja: 消滅日, en: end day}
    status: assumed
    note:
      ja: 消滅日の使用量を加えても、日割りの日数には数えません。
      en: The end day's usage adds no day to proration.
adjustments:
  source:
    document: practice
    clause: {ja: 燃料費調整, en: adjustments}
    status: assumed
    note:
      ja: 調整額は料金月の単価で、定額料金に含まれる分も含めたすべての kWh にかかります。
      en: Adjustments take the bill month's unit prices, on every kWh, those inside a flat charge too.
no-use:
  test: billed-kwh
  source:
    document: practice
    clause: {ja: まったく使用しない場合, en: no use}
    status: assumed
    note:
      ja: 期間全体の使用量が端数処理後 0 kWh のとき、まったく使用しないものとします。
      en: No use means that the whole period's billed usage is 0 kWh.
main-breaker:
  three-phase-factor: 1.732
  rounding: half-up
  source:
    document: echiten
    clause: 別表1
    status: published
    note:
      ja: 主開閉器の容量は A × V ÷ 1,000（三相は × 1.732）を四捨五入します。算式はえちてんの別表1によります。四捨五入と、他のプランへの適用は仮定です。
      en: A main breaker's kVA are A × V ÷ 1,000 (× 1.732 for three-phase), rounded half up. The formula is Echiten's. The rounding, and its use for other plans, are assumed.
total:
  rounding: floor
  source:
    document: leaflet
    clause: 電気料金の計算方法
    status: published
    note:
      ja: 賦課金以外の合計は、最後に一度だけ円未満を切り捨てます。eタイム3プラスの案内の記載で、他のプランにも同じ扱いを当てています。
      en: All charges but the levy are added up, then floored to the yen once. This is printed in the e-Time 3 Plus leaflet, and is taken to hold for other plans too.
levy:
  rounding: floor
  source:
    document: leaflet
    clause: 電気料金の計算方法
    status: published
    note:
      ja: 賦課金は料金月の単価で算定し、別に円未満を切り捨てます。eタイム3プラスの案内の記載で、他のプランにも同じ扱いを当てています。
      en: The levy takes the bill month's unit price, and is floored on its own. This is printed in the e-Time 3 Plus leaflet, and is taken to hold for other plans too.
levy-relief:
  rounding: floor
  source:
    document: practice
    clause: {ja: 賦課金の減免, en: levy relief}
    status: assumed
    note:
      ja: 減免額は 賦課金 × 減免率 の円未満を切り捨てます。
      en: Relief is the levy × its rate, floored.
tax:
  percent: 10
  rounding: floor
  source:
    document: practice
    clause: {ja: 消費税等相当額, en: tax}
    status: assumed
    note:
      ja: 消費税等相当額は 合計 × 10 ÷ 110 の円未満を切り捨てます。
      en: The tax contained is the total × 10 ÷ 110, floored.

due-date:
  days: 30
  source:
    document: practice
    clause: {ja: 支払期日, en: due date}
    status: assumed
    note:
      ja: 支払期日は、検針日の翌日から起算して30日目とします。
      en: A bill is due on the 30th day, counting the day after the reading date as the first.
bank-holidays:
  days-of-week: [saturday, sunday]
  national: true
  dates: [12-31..01-03]
  source:
    document: practice
    clause: {ja: 支払期日, en: due date}
    status: assumed
    note:
      ja: 支払期日が日曜日または銀行の休日にあたるときは、翌営業日とします。
      en: A due date on a Sunday or bank holiday moves to the next business day.
increase:
  source:
    document: practice
    clause: {ja: 訂正による追加額, en: corrections}
    status: assumed
    note:
      ja: 訂正で増えた額の支払期日は、訂正した日から数えます。
      en: What a correction adds is due counting from the day of the correction.
late-interest:
  percent: 10
  grace-days: 10
  year-days: 365
  rounding: floor
  source:
    document: practice
    clause: {ja: 延滞利息, en: late interest}
    status: assumed
    note:
      ja: 年10%と10日の猶予は、eタイム3プラスの案内と同じです。賦課金と消費税等相当額を除いた額に、うるう年も365日の日割りでかけます。
      en: The 10% and the ten days are as in the e-Time 3 Plus leaflet. It is charged on the total less levy and tax, over 365 days in leap years too.
partial-payment:
  source:
    document: practice
    clause: {ja: 一部入金, en: partial payments}
    status: assumed
    note:
      ja: 一部入金は、請求額に占める割合と、その入金の遅れた日数で利息を計算し、合計を一度だけ端数処理します。
      en: Each partial payment bears interest on its share of the bill, for its own days late. The sum is rounded once.
