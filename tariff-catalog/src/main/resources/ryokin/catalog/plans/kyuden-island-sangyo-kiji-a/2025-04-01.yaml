# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: kyuden-island-sangyo-kiji-a
effective: 2025-04-01
name: {ja: 九州電力送配電 産業用季時別電力A（離島、6 kV）, en: "Kyushu Electric T&D Industrial Time-of-Use Power A, islands, 6 kV"}
retailer: {ja: 九州電力送配電, en: Kyushu Electric Power Transmission and Distribution}
area: kyushu
source:
  document: practice
  clause: {ja: 実施日, en: effective day}
  status: assumed
  note:
    ja: この版の実施日を 2025-04-01 としたのは仮定です。
    en: This version is assumed to take effect on 2025-04-01.

documents:
  page:
    title: {ja: 九州電力送配電 産業用季時別電力A の案内, en: Kyushu Electric T&D's page on Industrial Time-of-Use Power A}
    url: https://www.kyuden.co.jp/td/service/general/business/menu/plan/sangyokiji-a.html
  clauses:
    title: {ja: 電力会社の案内と、小売電気事業者の約款の写し, en: "Utilities' guides, and copies of retailers' clauses"}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2026-10-31
  source:
    document: practice
    clause: {ja: 料金改定, en: revisions}
    status: assumed
    note:
      ja: これより後の改定は確認していません。
      en: No later revision has been looked for.
general-terms:
  id: high-voltage
  source: &practice
    document: practice
    clause: {ja: 約款, en: general terms}
    status: assumed
    note:
      ja: このプランの約款は入手していないため、日割り・端数処理・賦課金・値引きは一般的な取扱いによります。
      en: The plan's own terms are not held, so proration, rounding, the levy and the subsidy follow common practice.
revision: {source: *practice}

high-voltage:
  voltage: high
  source: &rates
    document: page
    clause: {ja: 料金表, en: rate table}
    status: published
  agreed-from:
    kw: 500
    source: &clauses
      document: clauses
      clause: {ja: 契約電力・力率, en: contract power and power factor}
      status: secondary
      note:
        ja: 実量制、力率の割引・割増、使用なしの月の半額は、各社の案内と約款の写しによるもので、このプランの約款では確認していません。
        en: Contract power by demand, the power factor and the half charge on no use come from utilities' guides and copies of clauses. They have not been checked against this plan's own terms.
  power-factor: {about: 85, source: *clauses}
  excess:
    times: 1.5
    source:
      document: clauses
      clause: {ja: 契約超過金, en: exceeding contract power}
      status: secondary
      note:
        ja: 契約超過金の算式は約款の写しによります。日割りせず、他の料金と合わせて端数処理するのは仮定です。
        en: The charge for exceeding contract power comes from copies of clauses. That it is not prorated, and is floored with the other charges, is assumed.
  # No rates are held for these, so a contract that has standby gives its own.
  standby:
    - id: standby-line
      name: {ja: 予備線, en: Standby line}
      source: &standby
        document: practice
        clause: {ja: 予備電力, en: standby}
        status: assumed
        note:
          ja: 予備電力は kW × 契約の単価とし、力率の割引・割増も、使用なしの月の半額もないものとします。
          en: Standby is its kW × the contract's own rate, with no power factor and no halving.
    - {id: standby-source, name: {ja: 予備電源, en: Standby source}, source: *standby}
demand: {periods: 12, rounding: half-up, least-kw: 1, source: *clauses}

usage: {rounding: half-up, source: *practice}
# Saturday is a working day.
holidays:
  days-of-week: [sunday]
  national: true
  dates: [01-02..01-03, 04-30..05-02, 12-30..12-31]
  source: &bands {document: page, clause: {ja: 時間帯区分, en: time bands}, status: published}
registers:
  - {id: peak, name: {ja: ピーク時間, en: Peak}, days: weekdays, dates: [07-01..09-30], hours: ["13:00-16:00"], source: *bands}
  - id: day-summer
    name: {ja: 昼間時間（夏季）, en: Summer daytime}
    days: weekdays
    dates: [07-01..09-30]
    hours: ["08:00-13:00", "16:00-22:00"]
    source: *bands
  - id: day-other
    name: {ja: 昼間時間（その他季）, en: Daytime outside summer}
    days: weekdays
    dates: [10-01..06-30]
    hours: ["08:00-22:00"]
    source: *bands
  - id: night
    name: {ja: 夜間時間, en: Night}
    when:
      - {days: weekdays, hours: ["22:00-08:00"]}
      - {days: holidays}
    source: *bands

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 1kW, rate: {id: basic, yen: 2142.78}}
    half-on-no-use: {source: *clauses}
    source: *rates
  - type: energy
    name: {ja: 電力量料金 ピーク, en: "Energy, peak"}
    register: peak
    rate: {id: peak, yen: 19.74}
    source: *rates
  - type: energy
    name: {ja: 電力量料金 昼間（夏季）, en: "Energy, summer daytime"}
    register: day-summer
    rate: {id: day-summer, yen: 17.27}
    source: *rates
  - type: energy
    name: {ja: 電力量料金 昼間（その他季）, en: "Energy, daytime outside summer"}
    register: day-other
    rate: {id: day-other, yen: 16.32}
    source: *rates
  - type: energy
    name: {ja: 電力量料金 夜間, en: "Energy, night"}
    register: night
    rate: {id: night, yen: 15.17}
    source: *rates

adjustments:
  fuel: {formula: kyushu-island-high-voltage, source: *practice}
  subsidy: {source: *practice}
levy: {source: *practice}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled.
examples:
  - name: {ja: "8月。日曜と山の日は終日夜間", en: "August, with Sundays and Mountain Day as night"}
    period: {from: 2026-08-01, to: 2026-09-01, billMonth: 2026-08}
    terms: [{plan: kyuden-island-sangyo-kiji-a}]
    powerFactor: 100
    everyDay: {"08:00-22:00": 50, "22:00-08:00": 10}
    prices: {fuel: -1, subsidy: 1, levy: 4}
    expect: {total: 1125793}
