# yaml-language-server: $schema=../../../catalog.schema.json
format: 1
kind: plan
id: kyuden-juryo-b
effective: 2024-04-01
name: {ja: 九州電力 従量電灯B, en: Kyushu Electric Power Meter-Rate Lighting B}
retailer: {ja: 九州電力, en: Kyushu Electric Power}
area: kyushu
source:
  document: copies
  clause: {ja: 実施日, en: effective day}
  status: assumed
  note:
    ja: この版の実施日を 2024-04-01 としたのは仮定です。
    en: This version is assumed to take effect on 2024-04-01.

documents:
  copies:
    title: {ja: 第三者による料金表の写し, en: Third parties' copies of the rate table}
  practice:
    title: {ja: 小売電気事業者の一般的な取扱い, en: Common practice of Japanese retailers}

current-through:
  day: 2026-10-31
  source:
    document: practice
    clause: {ja: 料金改定, en: revisions}
    status: assumed
    note:
      ja: 多くの事業者が2026年11月に改定したと伝えられています。
      en: Most utilities are reported to have revised rates in November 2026.
general-terms:
  id: low-voltage
  source: &practice
    document: practice
    clause: {ja: 約款, en: general terms}
    status: assumed
    note:
      ja: このプランの約款は入手していないため、日割り・端数処理・賦課金・値引きは一般的な取扱いによります。
      en: The plan's own terms are not held, so proration, rounding, the levy and the subsidy follow common practice.
revision: {source: *practice}

usage: {rounding: half-up, source: *practice}
registers:
  - {id: all, name: {ja: 使用電力量, en: All hours}, source: *practice}

charges:
  - type: basic
    name: {ja: 基本料金, en: Basic charge}
    steps:
      - {per: 10A, rate: 316.24}
    source: &rates
      document: copies
      clause: {ja: 料金表, en: rate table}
      status: secondary
      note:
        ja: 料金は第三者による料金表の写しによるもので、公表された請求額とは照合していません。
        en: The rates were read in third parties' copies, and have not been checked against a published bill.
    half-on-no-use: {source: *rates}
  - type: energy
    name: {ja: 電力量料金, en: Energy}
    register: all
    tiers:
      - {up-to: 120, rate: 18.37}
      - {up-to: 300, rate: 23.97}
      - {rate: 26.97}
    tier-proration: {rounding: half-up, source: *practice}
    source: *rates

capacities:
  - {sizes: [10A, 15A, 20A, 30A, 40A, 50A, 60A], source: *rates}
capacity-change: {splits: everything, source: *practice}

adjustments:
  fuel: {formula: kyushu-capped, source: *rates}
  island: {formula: island-kyushu, source: *rates}
  subsidy: {source: *practice}
levy: {source: *practice}

# 'catalog check' runs these. Their prices are stated here, and their totals are model-labelled unless named as published.
examples:
  - name: {ja: "3段階すべて", en: "All three tiers"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: kyuden-juryo-b, capacity: 40A}]
    kwh: 350
    prices: {fuel: -2.15, island: 0.02, subsidy: 0, levy: 4}
    expect: {total: 9786}
  - name: {ja: "使用なし", en: "No use"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: kyuden-juryo-b, capacity: 30A}]
    kwh: 0
    prices: {fuel: -2.15, island: 0.02, subsidy: 1, levy: 4}
    expect: {total: 474}
  - name: {ja: "貿易統計価格から", en: "From trade prices"}
    period: {from: 2024-07-10, to: 2024-08-10}
    terms: [{plan: kyuden-juryo-b, capacity: 30A}]
    kwh: 260
    prices: {crude: 90000, lng: 95000, coal: 24000, island: 0.02, subsidy: 2.5, levy: 3.49}
    expect: {total: 7254}
