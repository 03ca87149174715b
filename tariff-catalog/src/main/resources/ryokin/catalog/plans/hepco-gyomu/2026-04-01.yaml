# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: hepco-gyomu
effective: 2026-04-01
name: {ja: 北海道電力 業務用電力（6 kV）, en: "Hokkaido Electric Commercial Power, 6 kV"}
retailer: {ja: 北海道電力, en: Hokkaido Electric Power}
area: hokkaido
source:
  document: practice
  clause: {ja: 実施日, en: effective day}
  status: assumed
  note:
    ja: この版の実施日を 2026-04-01 としたのは仮定です。
    en: This version is assumed to take effect on 2026-04-01.

documents:
  copies:
    title: {ja: 第三者による料金表の写し, en: Third parties' copies of the rate table}
  clauses:
    title: {ja: 電力会社の案内と、小売電気事業者の約款の写し, en: "Utilities' guides, and copies of retailers' clauses"}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2026-09-30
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
    document: copies
    clause: {ja: 料金表, en: rate table}
    status: secondary
    note:
      ja: 料金は第三者による料金表の写しによるもので、公表された請求額とは照合していません。
      en: The rates were read in third parties' copies, and have not been checked against a published bill.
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
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *practice}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 1kW, rate: {id: basic, yen: 2693.20}}
    half-on-no-use: {source: *clauses}
    source: *rates
  - type: energy
    name: {ja: 電力量料金, en: "Energy"}
    register: all
    rate: {id: energy, yen: 23.40}
    source: *rates

adjustments:
  fuel: {formula: hokkaido-high-voltage, source: *practice}
  subsidy: {source: *practice}
levy: {source: *practice}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled.
examples:
  - name: {ja: "実量制 100 kW、力率 95%", en: "100 kW by demand, at a power factor of 95"}
    period: {from: 2026-06-01, to: 2026-07-01, billMonth: 2026-06}
    terms: [{plan: hepco-gyomu}]
    powerFactor: 95
    everyDay: {"08:00-20:00": 50, "20:00-08:00": 10}
    prices: {fuel: -1, subsidy: 0, levy: 4}
    expect: {total: 1382868}
  - name: {ja: "契約電力を 20 kW 超過", en: "20 kW over the agreed power"}
    period: {from: 2026-06-01, to: 2026-07-01, billMonth: 2026-06}
    terms: [{plan: hepco-gyomu, capacity: 80kW}]
    powerFactor: 95
    everyDay: {"08:00-20:00": 50, "20:00-08:00": 10}
    prices: {fuel: -1, subsidy: 0, levy: 4}
    expect: {total: 1407106}
  - name: {ja: "使用なし", en: "No use"}
    period: {from: 2026-06-01, to: 2026-07-01, billMonth: 2026-06}
    terms: [{plan: hepco-gyomu, capacity: 500kW}]
    everyDay: {"00:00-24:00": 0}
    prices: {fuel: -1, subsidy: 0, levy: 4}
    expect: {total: 673300}
